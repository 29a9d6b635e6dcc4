/**
 * Drops a last slash.
 * @param text - An address.
 * @returns The same without it.
 */
export const withoutSlash = (text: string): string => text.replace(/\/$/, "");

/**
 * Refuses a short key.
 * @param key - The key.
 * @returns The objection, if any.
 */
export const checkLength = (key: string) => (key.length < 8 ? "is too short" : undefined);

/**
 * Refuses a sample key.
 * @param key - The key.
 * @returns The objection, if any.
 */
export const checkSample = (key: string) => (key === "change-me" ? "is the sample" : undefined);

export const STARTED = 0;

/** The server's. @envgen @serverOnly @dotenv literal @prefix APP @naming derived */
export interface Config {
  /** Port. @default 3000 @format port @renamedFrom HTTP_PORT */
  port: number;
  /** @absolute NODE_ENV @defaultValue development */
  mode: "development" | "test" | "production";
  /** @defaultWhen NODE_ENV=test silent @defaultWhen NODE_ENV=production warn @default info */
  level: "silent" | "warn" | "info";
  /** Signs. @secret @unset @checkedBy checkLength @checkedBy checkSample */
  key: string;
  /** @requiredWhen NODE_ENV=production @requiredWhen KEY @allowFile */
  token?: string;
  /** @forbiddenWhen NODE_ENV=production @forbiddenWhen TOKEN @lenient */
  mock?: boolean;
  /** @env ORIGIN|URL @parser withoutSlash @required */
  origin?: string;
  /** @keyValueSeparator = @separator ; @notEmpty */
  weights: Record<string, number>;
  /** Hosts. @separator " " @minItems 1 @maxItems 3 */
  hosts: string[];
  /** @allowEmpty @maxLength 80 @example Welcome */
  banner?: string;
  /** @minLength 2 @pattern `^\w{2,8}$` */
  region: string;
  /** @default `${HOME}/cert.pem` @expand @file */
  certificate: string;
  /** @default `admin@example.com` @format email */
  contact: string;
  /** When to clean up. @default 0 3 * * * */
  schedule: string;
  /** @ignore @defaultFrom STARTED */
  started: number;
  /** @flatten */
  limits: {
    /** @min 1 @max 8 */
    workers: number;
    /** @minimum 0 @maximum 5 */
    retries: number;
    /** @exclusiveMinimum 0 @exclusiveMaximum 1 */
    share: number;
  };
  /** @deprecated It has no effect. */
  legacy?: boolean;
}

/** The browser's. @envgen @client runtime */
export interface ClientConfig {
  apiUrl: URL;
}
