import { describe, expect, test } from "vitest";
import { emitJsonSchema } from "../../src/generator/emit/json-schema.js";
import { documentsOf, filler } from "./documents.js";

const times = (text, part) => text.split(part).length - 1;

describe("NAME_FILE", () => {
  test("where few have it, they are marked", async () => {
    const { both, row } = await documentsOf(`export interface Config { ${filler()}
      /** @secret @env A|B @renamedFrom OLD */ a: string; /** @allowFile */ c: string;
      /** @file */ d: string; /** @unset */ e: string }`);
    for (const text of both) {
      expect(text).toContain(
        'A variable marked "Secret" or "File allowed" can be read from a file',
      );
      expect(text.match(/\w+_FILE/g)).toEqual(["NAME_FILE", "E_FILE"]);
    }
    expect(row("A")).toContain("| Secret. Also read from `B`. Its old name `OLD` is still read. |");
    expect(row("C")).toContain("| File allowed. |");
    expect(row("D")).toContain("| The path of a file that holds the value. |");
    expect(row("E")).toContain("| Secret. Not read from `E_FILE`. |");
    expect(row("V0")).toContain("| optional |  |");
  });

  test("where nearly all have it, the others are marked", async () => {
    const { both, row } = await documentsOf(`/** @allowFile */ export interface Config {
      ${filler()} /** @env CERT|PEM */ cert: string; /** @file */ certFile: string }`);
    for (const text of both) expect(text).toContain("Any variable can be read from a file");
    expect(row("CERT")).toContain(
      "| Also read from `PEM`, `PEM_FILE`. Not read from `CERT_FILE`. |",
    );
    expect(row("CERT_FILE")).toContain("Not read from `CERT_FILE_FILE`.");
    expect(row("V0")).toContain("| optional |  |");
  });

  test("where none has it, it is not spoken of", async () => {
    const { both } = await documentsOf(`export interface Config { ${filler()} }`);
    expect(both.join()).not.toMatch(/FILE|Docker|separated|lower case/);
  });
});

test("a condition stands before the variables that share it", async () => {
  const { both, row, entry, template } = await documentsOf(`export interface Config {
    smtp?: { host: string; ${filler()} /** @requiredWhen V0 */ user?: string; auth?: { token: string } };
    store: { kind: "disk"; root: string } | { kind: "s3"; bucket: string; /** @default eu */ zone: string };
    db: { tls?: { key: string; cert: string }; url: URL };
    hooks: Record<string, { url: URL }> }`);
  for (const text of both) {
    expect(text).toMatch(/optional: setting any of its variables turns it on\.[^]*SMTP_HOST/);
    expect(text).not.toContain("any smtp variable");
    expect(text).toMatch(/STORE_ROOT[^]*used only when STORE_KIND is s3\.[^]*STORE_BUCKET/);
    expect(text).toMatch(
      /DB_URL[^]*optional: setting any of its variables turns it on\.[^]*DB_TLS_KEY/,
    );
    expect(text).toMatch(/Repeat them for each, with a name of your own in place of <?KEY/);
  }
  expect(row("SMTP_HOST")).toContain("| required if used |  |");
  expect(entry("SMTP_HOST")).toContain("Required if this part is used.\n# SMTP_HOST=");
  expect(row("SMTP_USER")).toContain("| conditional | Required when SMTP_V0 is set. |");
  expect(row("SMTP_AUTH_TOKEN")).toContain("Required when any auth variable is set.");
  expect(row("STORE_ROOT")).toContain("Required when STORE_KIND is disk.");
  expect(template.match(/^\w+=/gm)).toEqual(["STORE_KIND=", "DB_URL="]);
});

test("a group that is only partly under a lead is named", async () => {
  const { markdown, entry } = await documentsOf(`export interface Config {
    smtp?: { ${filler()} /** @example me */ user?: string; tls?: { key: string; cert: string } } }`);
  expect(markdown).toMatch(
    /any smtp variable is set\.[^]*SMTP_USER[^]*turns it on[^]*SMTP_TLS_KEY/,
  );
  expect(entry("SMTP_USER")).toContain("The value below is an example.\n# SMTP_USER=me");
});

test("two groups of one name each have a lead", async () => {
  const { markdown } = await documentsOf(`type Side = { tls?: { key: string; cert: string } };
    export interface Config { ${filler()} proxy: { front: Side; back: Side } }`);
  expect(markdown).toMatch(/turns it on[^]*FRONT_TLS_CERT[^]*turns it on[^]*BACK_TLS_KEY/);
});

test("the rules of an optional group stand before it", async () => {
  const { both, row } = await documentsOf(`export interface Config { live: boolean; ${filler()}
    /** @requiredWhen LIVE */ smtp?: { host: string; port?: number };
    /** @forbiddenWhen LIVE */ mock?: { user: string; delay?: number };
    /** @forbiddenWhen LIVE */ lone?: { seed: string } }`);
  for (const text of both) {
    expect(text).toMatch(/when LIVE is true, or any of its variables is set\.[^]*SMTP_HOST/);
    expect(text).toMatch(/turns it on\. None of them is allowed when LIVE is true\.[^]*MOCK_USER/);
    expect(times(text, "LIVE is true")).toBe(3);
  }
  expect(row("SMTP_HOST")).toContain("| required if used |  |");
  expect(row("LONE_SEED")).toContain("(no lone variable is allowed when LIVE is true).");
});

test("a variable of several branches keeps each one's facts in the template", async () => {
  const { entry } = await documentsOf(`export interface Config { ${filler()} db:
    | { kind: "pg"; /** @default 5432 */ port: number; a: string }
    | { kind: "my"; /** Its socket. @default /run/my */ port: string; b: string } }`);
  expect(entry("DB_PORT")).toContain(
    'A number. Used when DB_KIND is pg. Or else: Its socket. A string. Used when DB_KIND is my. By default "/run/my".',
  );
});

test("a group's deprecation reaches its variables, and is said once", async () => {
  const group = "/** @deprecated Use `b`. */ old: { a?: string; b?: string }";
  expect((await documentsOf(`export interface Config { ${group} }`)).row("OLD_A")).toContain(
    "| Deprecated: Use `b`. |",
  );
  const { both } = await documentsOf(`export interface Config { db: { ${group}; ${filler()} } }`);
  for (const text of both) {
    expect(times(text, "eprecated")).toBe(1);
    expect(text).toMatch(/DB_V20[^]*These are deprecated: Use `?b`?\.[^]*DB_OLD_A/);
  }
});

test("a rule or a mark that a whole section has", async () => {
  const { both } = await documentsOf(`export interface Config { live: boolean; ${filler(9)}
    /** @allowFile */ mock: { ${filler(12, "/** @forbiddenWhen LIVE */")} } }`);
  for (const text of both) {
    expect(times(text, "not allowed when LIVE is true")).toBe(1);
    expect(times(text, "Each of these can be read from a file.")).toBe(1);
    expect(text).not.toMatch(/Optional|File allowed\./);
  }
});

test("the spelling that keeps a prefix is said once too", async () => {
  const { both } = await documentsOf(`/** @naming flexible @prefix APP */ export interface Config {
    ${filler()} /** @prefix REDIS */ cache: { url: URL } }`);
  for (const text of both) {
    expect(text).toContain("in lower case, and in lower case but for APP_ and REDIS_.");
    expect(text).not.toMatch(/_v0|_url/);
  }
});

test("separators, spellings and Docker's quotes", async () => {
  const { markdown, template, both, row, entry } = await documentsOf(`
    /** @naming flexible @separator ; */ export interface Config { ${filler()}
    a?: string[]; b?: ("x" | "y")[]; /** @separator | */ c?: string[]; maxSize?: number; /** @env TZ */ zone?: string;
    /** @default #fff */ light: string; /** @default #000 */ dark: string;
    /** @keyValueSeparator = */ labels?: Record<string, string> }`);
  expect(times(markdown, '`";"`')).toBe(1);
  expect(row("C")).toContain('Separated by `"\\|"`.');
  expect(row("LABELS")).toContain("Each item is `key=value`.");
  expect(entry("B")).toContain('# A list separated by ";". Each item is one of x | y.\n');
  for (const text of both) {
    expect(text).toContain("Every name is also read in lower case");
    expect(text).not.toMatch(/v0|max_size/);
  }
  expect(row("MAX_SIZE")).toContain("| Also read from `MAXSIZE`. |");
  expect(row("TZ")).toContain("| Not read from `tz`. |");
  expect(times(template, "--env-file")).toBe(1);
});

describe("@lenient", () => {
  const words = "n invalid value counts as unset, with a warning";

  test("a small config says it of each variable", async () => {
    const { configs, row, entry } = await documentsOf(
      "/** @lenient */ export interface Config { a?: number; b: number }",
    );
    const { properties } = JSON.parse(emitJsonSchema(configs, []));
    for (const text of [row("A"), entry("A"), properties.A.description])
      expect(text).toContain(words);
    expect(row("B") + entry("B")).not.toContain(words);
  });

  test("where it is usual, the others are marked", async () => {
    const { both, row } = await documentsOf(`export interface Config { port: number; a?: number;
      /** @lenient */ tuning: { ${filler()} size: number } }`);
    for (const text of both) {
      expect(text).toContain(`If a variable is optional or has a default, a${words}, except where`);
      expect(text.match(/invalid value/g)).toHaveLength(2);
    }
    expect(row("A")).toContain("| An invalid value is an error. |");
  });

  test("where it is rare, those that have it are marked", async () => {
    const { both, row } = await documentsOf(`export interface Config { ${filler()}
      /** @lenient */ a?: number; /** @lenient */ tuning: { b?: number; c?: number } }`);
    for (const text of both) {
      expect(times(text, words)).toBe(1);
      expect(text).toMatch(/These are lenient\.[^]*TUNING_B/);
    }
    expect(row("A")).toContain("| Lenient. |");
  });
});
