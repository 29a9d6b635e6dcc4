import { describe, expect, test } from "vitest";
import { emitJsonSchema } from "../../src/generator/emit/json-schema.js";
import { documentsOf, filler } from "./documents.js";

describe.each([
  ["small", ""],
  ["large", filler()],
])("in a %s config", (_, more) => {
  test("a computed variable says what it comes from, and whether it may be needed", async () => {
    const { configs, row, entry } = await documentsOf(`
      export const NONE: string | undefined = undefined;
      export const maybe = ({ site }: Pick<Config, "site">) => site;
      export const surely = ({ site, port }: Pick<Config, "site" | "port">) => \`\${site}\${port}\`;
      export const fromDb = ({ db }: Pick<Config, "db">) => db?.host;
      export const fromHidden = ({ hidden, site }: Pick<Config, "hidden" | "site">) => hidden ?? site;
      export const inner = ({ host }: { host: string }) => host || undefined;
      export interface Config {
        site?: string; port: number; /** @ignore */ hidden?: string; ${more}
        db?: { host: string; a?: string; b?: string; /** @defaultFrom inner */ name: string };
        /** @defaultFrom maybe */ cdn: string; /** @defaultFrom maybe */ spare?: string;
        /** @defaultFrom maybe */ nil: string | null; /** @defaultFrom maybe @required */ forced?: string;
        /** @defaultFrom surely */ origin: string; /** @defaultFrom NONE */ fixed: string;
        /** @defaultFrom fromDb */ label: string; /** @defaultFrom fromHidden */ vague: string;
        /** @defaultWhen PORT=1 x @defaultFrom maybe */ mixed: string;
      }`);
    const needed = "Required if no default can be computed.";
    for (const [name, words, isNeeded] of [
      ["CDN", "Computed by default from SITE.", true],
      ["FORCED", "Computed by default from SITE.", true],
      ["SPARE", "Computed by default from SITE.", false],
      ["NIL", "Computed by default from SITE.", false],
      ["ORIGIN", "Computed by default from SITE and PORT.", false],
      ["FIXED", "Computed by default.", true],
      ["LABEL", "Computed by default from the db variables.", true],
      ["VAGUE", "Computed by default.", true],
      ["MIXED", "otherwise computed by default from SITE.", true],
      ["DB_NAME", "Computed by default from DB_HOST", true],
    ])
      for (const text of [row(name), entry(name)]) {
        expect(text).toContain(words);
        expect([name, text.includes(needed)]).toEqual([name, isNeeded]);
      }
    expect(row("CDN")).toContain("| computed or required |");
    expect(row("ORIGIN")).toContain("| computed |");
    expect(JSON.parse(emitJsonSchema(configs, [])).properties.CDN.description).toContain(needed);
  });

  test("the Markdown shows bounds, which a type's label does not", async () => {
    const { row } = await documentsOf(`/** @format duration @max 1h */ type Wait = number;
      export interface Config { ${more}
        /** @min 1 @max 8 @format uint */ a: number; /** @min 2 @pattern ^a|b, at least$ */ b: string;
        /** @max 3 */ c: Wait[]; /** @pattern ^https: */ d: URL | null; /** @format uint */ e: number;
        /** @exclusiveMinimum 0 @max 1 */ share: number; f: Wait | "off"; g: "a, at least 1" | "b"; /** @keyValueSeparator = */ h: Record<string, Wait> }`);
    expect(row("A")).toContain("| At least 1 and at most 8. |");
    expect(row("B")).toContain("| At least 2 characters, matching `^a\\|b, at least$`. |");
    expect(row("C")).toContain("| At most 3 items. Each item: at most 1h. |");
    expect(row("D")).toContain("| Matching `^https:`. |");
    expect(row("SHARE")).toMatch(/\| (More than 0, at most 1|At most 1, more than 0)\. \|/);
    expect(row("E")).toContain("|  |");
    expect(row("F")).toContain("| As `duration`: at most 1h. |");
    expect(row("G")).toContain("|  |");
    expect(row("H")).toContain("| Each item is `key=value`. Each value: at most 1h. |");
  });
});
