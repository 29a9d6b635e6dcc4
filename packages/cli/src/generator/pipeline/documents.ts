import path from "node:path";
import { errorAt, type Diagnostic } from "../../support/diagnostics.js";
import { relativePath } from "../../support/paths.js";
import type { Inputs } from "../disk/inputs.js";
import { emitExample, instructionFor } from "../emit/example.js";
import { emitJsonSchema } from "../emit/json-schema.js";
import { emitMarkdown } from "../emit/markdown.js";
import type { Formatter } from "../format/formatter.js";
import type { Evaluated } from "../model/build/config.js";
import { spliceDocument } from "../output/document.js";
import type { GeneratedFile } from "../output/files.js";
import type { Settings } from "../settings/settings.js";

/** The files that `--example`, `--json-schema` and `--docs` ask for. */
export async function documents(
  configs: readonly Evaluated[],
  settings: Settings,
  formatter: Formatter,
  inputs: Inputs,
  diagnostics: Diagnostic[],
): Promise<GeneratedFile[]> {
  const { example, docs, jsonSchema } = settings;
  const sourcesOf = (file: string): string[] => [
    ...new Set(configs.map(({ config }) => relativePath(path.dirname(file), config.source))),
  ];
  const owned = (file: string, text: string): GeneratedFile => ({
    path: file,
    content: Buffer.from(text),
    owner: { sources: sourcesOf(file) },
  });
  const files: GeneratedFile[] = [];
  if (example) {
    const name = path.basename(example);
    files.push({
      ...owned(example, emitExample(configs, sourcesOf(example), name)),
      signature: instructionFor(name),
      isTemplate: true,
    });
  }
  if (jsonSchema)
    files.push(
      owned(
        jsonSchema,
        await formatter.format(jsonSchema, emitJsonSchema(configs, sourcesOf(jsonSchema)), "json"),
      ),
    );
  if (docs) {
    const splice = spliceDocument(
      inputs.read(docs),
      await formatter.format(docs, emitMarkdown(configs), "markdown"),
    );
    if ("problem" in splice) diagnostics.push(errorAt(docs, `this file ${splice.problem}`));
    else
      files.push({
        path: docs,
        content: splice.content,
        owner: splice.hadMarkers ? "marked" : "unmarked",
      });
  }
  return files;
}
