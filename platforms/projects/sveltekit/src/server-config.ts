/** @serverOnly @dotenv */
export interface ServerConfig {
  /** @secret */
  databaseUrl: URL;
}
