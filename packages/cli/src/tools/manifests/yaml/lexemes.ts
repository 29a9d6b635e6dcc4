import { Lexer } from "yaml";

const MAX_IDLE_LINES = 100;

/** Blank lines and comments cost a token each, so a long run of them goes on as one comment of its length. */
export function* lexemesOf(text: string): Generator<string> {
  let line: string[] = [];
  let idleLines = 0;
  let skipped = 0;
  let previous = "\n";
  for (const lexeme of new Lexer().lex(text)) {
    const isIdle = (line.length > 0 || previous.endsWith("\n")) && /^[ \t\n#]/.test(lexeme);
    previous = lexeme;
    line.push(lexeme);
    if (isIdle && lexeme !== "\n") continue;
    idleLines = isIdle ? idleLines + 1 : 0;
    if (idleLines > MAX_IDLE_LINES) skipped += line.join("").length;
    else {
      if (skipped > 1) yield "#".repeat(skipped - 1);
      if (skipped) yield "\n";
      skipped = 0;
      yield* line;
    }
    line = [];
  }
}
