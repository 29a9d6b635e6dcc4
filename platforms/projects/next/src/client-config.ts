/** @client process.env @prefix NEXT_PUBLIC */
export interface ClientConfig {
  apiUrl: URL;
  /** @default 20 @format uint */
  pageSize: number;
}
