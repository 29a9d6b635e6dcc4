/** @client runtime */
export interface Config {
  apiUrl: URL;
  banner?: string;
}
