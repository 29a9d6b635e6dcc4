/** @client import.meta.env @prefix VITE */
export interface ClientConfig {
  apiUrl: URL;
}
