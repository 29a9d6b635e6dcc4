// What a schema's file does to the environment before the schema sees it.
import { ts } from "ts-morph";
import { changesIn } from "../evaluate/changes.js";
import { omissionAt } from "./omissions.js";
import type { Omission } from "./schema.js";

export function preparationsIn(source: ts.SourceFile): Omission[] {
  const { importedFiles } = ts.preProcessFile(source.text, true, true);
  const dotenv = importedFiles.find(({ fileName }) =>
    /^(dotenv|@dotenvx\/dotenvx)(\/|-|$)/.test(fileName),
  );
  const statement = dotenv && source.statements.find(({ end }) => end > dotenv.pos);
  return [
    ...(statement
      ? [
          omissionAt(
            statement,
            "reading .env files; go on doing that before the load, or give Config the tag @dotenv literal",
          ),
        ]
      : []),
    ...changesIn(source)
      .filter(({ name }) => name.parent.getText() === "process.env")
      .map(({ node }) =>
        omissionAt(
          node,
          "a change to process.env; if the config needs it, make it before the load",
        ),
      ),
  ];
}
