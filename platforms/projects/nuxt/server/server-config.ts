/** @serverOnly */
export interface ServerConfig {
  /** @secret */
  databaseUrl: URL;
}
