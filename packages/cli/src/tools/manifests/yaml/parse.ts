// Runs the yaml package's parser over a file, in memory that does not grow with the file.
import * as yaml from "yaml";
import type { Warn } from "../context.js";
import type { TextFile } from "../files.js";
import { convert, MAX_DEPTH, TOO_DEEP } from "./convert.js";
import { storeFinished } from "./finished.js";
import { lexemesOf } from "./lexemes.js";
import { lightened } from "./long-values.js";
import { isNull, type Node } from "./nodes.js";
import { checkCount } from "./store.js";
import { OPTIONS, refuseErrors, walkOver } from "./walk.js";

/** The documents of a file that are not empty. What is finished is stored after every `batch` lexemes. */
export function parseYaml(file: TextFile, warn: Warn, batch = 20_000): Node[] {
  const walk = walkOver(file);
  const parser = new yaml.Parser();
  const composer = new yaml.Composer(OPTIONS);
  const documents: Node[] = [];
  const keep = (composed: Iterable<yaml.Document.Parsed>): void => {
    for (const { errors, contents } of composed) {
      refuseErrors(walk, errors);
      const document = walk.store.nodeOf(convert(walk, contents, 0));
      walk.anchors.clear();
      if (!isNull(document))
        checkCount(documents.push(document), { place: file.label }, "documents");
    }
  };
  let directives: yaml.CST.Token[] = [];
  const compose = (tokens: Iterable<yaml.CST.Token>): void => {
    for (const token of tokens) {
      if (token.type === "directive") directives.push(token);
      if (token.type === "document") directives = [];
      keep(composer.next(token));
    }
  };

  let count = 0;
  let previous = "";
  for (const lexeme of lexemesOf(file.text)) {
    compose(parser.next(lightened(walk, lexeme, parser.offset, previous === yaml.CST.SCALAR)));
    previous = lexeme;
    // The composer recurses, and an overflow of the stack can abort the process.
    if (parser.stack.length > MAX_DEPTH + 2) throw walk.errorAt(parser.offset, TOO_DEEP);
    if (++count % batch || parser.stack[0]?.type !== "document") continue;
    // The composer holds the document before this one, whose anchors must go first.
    keep(composer.end());
    storeFinished(walk, parser.stack, directives);
  }
  compose(parser.end());
  keep(composer.end());
  refuseErrors(walk, composer.streamInfo().errors);
  if (walk.oddSpace) warn(walk.oddSpace, file.label);
  return documents;
}
