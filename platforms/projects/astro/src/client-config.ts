/** @client import.meta.env @prefix PUBLIC */
export interface ClientConfig {
  apiUrl: URL;
}
