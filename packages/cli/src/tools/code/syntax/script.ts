// One file, parsed. Nothing may keep it, or memory would grow with the project.
import { ts } from "ts-morph";
import { COMPONENT, splitComponent } from "./components.js";
import { expressionsIn, mentionIn } from "./markup-expressions.js";

/** The compiler refuses octal numbers and escapes, which scripts outside strict mode may have. */
const OCTAL = new Set([1121, 1487, 1488, 1489]);

export interface Script {
  readonly file: string;
  /** The whole file, markup included. */
  readonly text: string;
  readonly source: ts.SourceFile;
  /** What is not script in a component. */
  readonly markup: string;
  /** Where the markup names the environment in what could not be parsed. */
  readonly unread: readonly number[];
  /** The first syntax error. The tree is then the parser's best guess. */
  readonly fault: { readonly start: number; readonly message: string } | undefined;
  /** The identifiers, or the keywords `this` and `import`, with that text. */
  named(name: string): readonly ts.Node[];
  /** Where each line of `text` starts. */
  lineStarts(): readonly number[];
}

export function parseScript(file: string, text: string): Script {
  const { code, markup, hasJsx } = COMPONENT.test(file)
    ? splitComponent(file, text)
    : { code: text, markup: "", hasJsx: !/\.[cm]?ts$/.test(file) };
  const { source, fault, unread } = parseWithMarkup(file, code, markup, hasJsx);
  const found = new Map<string, ts.Node[]>();
  const named = (name: string): ts.Node[] => {
    const nodes = found.get(name) ?? nodesNamed(source, name);
    found.set(name, nodes);
    return nodes;
  };
  let starts: number[] | undefined;
  const lineStarts = (): number[] => (starts ??= startsOfLines(text));
  return { file, text, source, markup, unread, fault, named, lineStarts };
}

/** Puts the markup's reads into the scripts' code, each where it stands. */
function parseWithMarkup(
  file: string,
  code: string,
  markup: string,
  hasJsx: boolean,
): Pick<Script, "source" | "fault" | "unread"> {
  const all = expressionsIn(file, markup);
  const withJsx = hasJsx || file.endsWith(".astro");
  const sound = all.filter(({ text }) => !parse(file, text, withJsx).fault);
  const whole = sound.reduce(
    (sum, { start, text }) => sum.slice(0, start) + text + sum.slice(start + text.length),
    code,
  );
  const parsed = sound.length ? parse(file, whole, withJsx) : undefined;
  return parsed && !parsed.fault
    ? { ...parsed, unread: all.filter((each) => !sound.includes(each)).map(mentionIn) }
    : { ...parse(file, code, hasJsx), unread: all.map(mentionIn) };
}

function parse(file: string, code: string, hasJsx: boolean): Pick<Script, "source" | "fault"> {
  const options = {
    languageVersion: ts.ScriptTarget.Latest,
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
  };
  const { JS, TS, TSX } = ts.ScriptKind;
  const kind = /\.[cm]?jsx?$/.test(file) ? JS : hasJsx ? TSX : TS;
  try {
    const source = ts.createSourceFile(file, code, options, false, kind);
    setParents(source);
    // The public way to these needs a program.
    const { parseDiagnostics } = source as unknown as { parseDiagnostics: ts.Diagnostic[] };
    const first = parseDiagnostics.find((each) => !OCTAL.has(each.code));
    const message = ts.flattenDiagnosticMessageText(first?.messageText, " ");
    return { source, fault: first && { start: first.start ?? 0, message } };
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    const fault = { start: 0, message: "It is nested too deeply." };
    return { source: ts.createSourceFile(file, "", options), fault };
  }
}

/** The parser can do this too, but takes several times as long. */
function setParents(source: ts.SourceFile): void {
  const pending: ts.Node[] = [source];
  let parent: ts.Node | undefined;
  const adopt = (child: ts.Node): void => {
    (child as { parent: ts.Node | undefined }).parent = parent;
    if (child.kind > ts.SyntaxKind.LastToken) pending.push(child);
  };
  while ((parent = pending.pop())) ts.forEachChild(parent, adopt);
}

/** Enters only the nodes whose text holds the name, which is a small part of most files. */
function nodesNamed(source: ts.SourceFile, name: string): ts.Node[] {
  const nodes: ts.Node[] = [];
  const pending: ts.Node[] = [source];
  let next = source.text.indexOf(name);
  for (let node; next >= 0 && (node = pending.pop());) {
    if (next < node.pos) next = source.text.indexOf(name, node.pos);
    if (next < 0 || next >= node.end) continue;
    if (ts.isIdentifier(node) ? node.text === name : ts.tokenToString(node.kind) === name)
      nodes.push(node);
    const children: ts.Node[] = [];
    ts.forEachChild(node, (child) => void children.push(child));
    for (const child of children.reverse()) pending.push(child);
  }
  return nodes;
}

function startsOfLines(text: string): number[] {
  const breaks = text.matchAll(/\r\n|[\n\r\u2028\u2029]/g);
  return [0, ...Array.from(breaks, (match) => match.index + match[0].length)];
}
