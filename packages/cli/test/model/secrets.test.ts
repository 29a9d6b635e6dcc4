import { inspect } from "node:util";
import { expect, test } from "vitest";
import { analysed, Project } from "../project.js";

test("each part of a config that came from one variable hides its secrets", async () => {
  const { load } = await analysed(`
    /** @secret */ type Token = string;
    export interface Config {
      shards: { name: string; /** @secret */ password: string }[];
      /** @format json */
      oauth: {
        id: string;
        tokens: Token[];
        inner: { host: string; /** @secret */ key: string };
        /** @secret */ signer: { pem: string };
      };
      /** @format json @secret */
      whole: { key: string; more: { key: string } };
    }`);
  const config = load({
    SHARDS: "{a,hunter1}",
    OAUTH: {
      id: "i",
      tokens: ["hunter2"],
      inner: { host: "h", key: "hunter3" },
      signer: { pem: "hunter4" },
    },
    WHOLE: { key: "hunter5", more: { key: "hunter6" } },
  });
  const { shards, oauth, whole } = config;
  const parts = [config, shards, shards[0], oauth, oauth.inner, oauth.signer, whole, whole.more];
  expect(inspect(parts, { depth: 9 })).not.toContain("hunter");
  expect(inspect([shards, oauth.inner], { breakLength: 200, compact: 3 })).toBe(
    "[ [ { name: 'a', password: '[secret]' } ], { host: 'h', key: '[secret]' } ]",
  );
  expect(oauth.inner).toEqual({ host: "h", key: "hunter3" });
});

test("no code frame shows a secret's default", () => {
  const project = new Project({
    "src/config.ts":
      "export interface Config {\n  /** @secret @default hunter2 @format nope */\n  a: string;\n}",
  });
  const { stderr } = project.run("src/config.ts");
  expect(stderr).toContain("unknown format nope");
  expect(stderr).not.toContain("hunter2");
});
