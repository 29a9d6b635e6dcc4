export interface Config {
  /** Port to listen on. @default 3000 @format port */
  port: number;
  /** @secret */
  databaseUrl: URL;
  hosts?: string[];
  /** @file */
  signingKey: string;
  cache: {
    /** @default 5m @format duration */
    ttl: number;
  };
}
