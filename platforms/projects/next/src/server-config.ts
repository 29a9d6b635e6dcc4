/** @serverOnly */
export interface ServerConfig {
  /** @secret */
  databaseUrl: URL;
  /** @file */
  signingKey?: string;
}
