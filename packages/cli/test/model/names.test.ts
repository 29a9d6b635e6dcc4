import { expect, test } from "vitest";
import { importPath } from "../../src/generator/emit/imports.js";
import { derivedName, loaderNames } from "../../src/generator/model/tags/names.js";
import { analysed } from "../project.js";

test.each(
  Object.entries({
    port: "PORT",
    userFullName: "USER_FULL_NAME",
    HTTPPort: "HTTP_PORT",
    userID: "USER_ID",
    userIDs: "USER_IDS",
    URLsList: "URLS_LIST",
    AWSSecret: "AWS_SECRET",
    s3Bucket: "S3_BUCKET",
    base64URL: "BASE64_URL",
    oauth2ClientId: "OAUTH2_CLIENT_ID",
    log_level: "LOG_LEVEL",
    "log-level": "LOG_LEVEL",
    DATABASE_URL: "DATABASE_URL",
    E2E_URL: "E2E_URL",
  }),
)("%s is read from %s", (key, name) => expect(derivedName(key)).toBe(name));

test.each([
  ["AppConfig", "app-config.gen.ts", "loadAppConfig", "appConfigSchema"],
  ["DBConfig", "db-config.gen.ts", "loadDBConfig", "dbConfigSchema"],
  ["env", "env.gen.ts", "loadEnv", "envSchema"],
])("the loader of %s", (type, file, load, schema) =>
  expect(loaderNames(type)).toEqual({ file, load, schema }),
);

test.each([
  ["/a/b.ts", "", "./b"],
  ["/b.tsx", ".js", "../b.js"],
  ["/a/.hidden/b.ts", ".ts", "./.hidden/b.ts"],
  ["/a/b.mts", "", "./b.mjs"],
  ["/a/b.d.ts", ".ts", "./b.js"],
])("%s with the extension %j is imported as %s", (file, extension, specifier) =>
  expect(importPath("/a", file, extension)).toBe(specifier),
);

test("flexible naming tries the prefix option in lower case too", async () => {
  const { load } = await analysed(`/** @naming flexible */
    export interface Config { port?: number; shards?: { name: string }[]; /** @env HOST|host */ host?: string }`);
  const source = { foo_port: "1", foo_shards_0_name: "a", foo_host: "unread" };
  expect(load(source, { prefix: "FOO" })).toEqual({ port: 1, shards: [{ name: "a" }] });
  expect(load({ ...source, FOO_port: "2" }, { prefix: "FOO" }).port).toBe(2);
});
