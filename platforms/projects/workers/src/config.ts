export interface Config {
  upstream: URL;
  /** @default 3 @format uint */
  retries: number;
  regions: string[];
  /** @secret */
  apiToken: string;
}
