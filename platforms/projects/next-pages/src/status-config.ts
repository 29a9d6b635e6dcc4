export interface StatusConfig {
  /** @secret */
  databaseUrl: URL;
}
