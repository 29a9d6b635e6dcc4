/** @client runtime */
export interface SiteConfig {
  /** @default Welcome */
  banner: string;
  supportUrl: URL;
}
