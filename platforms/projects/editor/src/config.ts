export interface Config {
  /** Port to listen on. @default 3000 @format port */
  port: number;
  /** How much to log. @default info */
  logLevel: "debug" | "info" | "warn";
  cache: {
    /** How long an answer is kept. */
    ttl: number;
  };
  /** Where the orders live. @secret */
  databaseUrl: URL;
  /** Sends traces. */
  tracingUrl?: URL;
}
