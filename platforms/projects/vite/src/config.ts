/** @client import.meta.env @prefix VITE */
export interface Config {
  apiUrl: URL;
  /** @default 20 @format uint */
  pageSize: number;
  /** @default false */
  beta: boolean;
}
