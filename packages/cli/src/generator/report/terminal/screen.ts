/** A terminal, as far as laying out text needs to know it. */
export interface Screen {
  readonly width: number;
  /** The columns that a text takes: two for a wide character, none for an accent or a colour code. */
  readonly measure: (text: string) => number;
  /** Files that the text may name. A space in one of them is no place to break a line. */
  readonly paths: readonly string[];
}

const USUAL_WIDTH = 80;

/** Standard output and standard error. Each is undefined where its text is to stay as it is. */
export interface Screens {
  readonly out?: Screen | undefined;
  readonly err?: Screen | undefined;
}

/** Whoever asks for JSON is taken for a program, also on a terminal. */
export async function screensFor(
  { json }: { readonly json?: boolean },
  paths: readonly string[] = [],
): Promise<Screens> {
  if (json) return {};
  return { out: await screenOf(process.stdout, paths), err: await screenOf(process.stderr, paths) };
}

/** Undefined off a terminal, where nothing is wrapped and so the library is not loaded. */
export async function screenOf(
  stream: NodeJS.WriteStream,
  paths: readonly string[] = [],
): Promise<Screen | undefined> {
  if (!stream.isTTY) return undefined;
  const width = [stream.columns, Number(process.env.COLUMNS)].find(
    (each) => Number.isInteger(each) && each > 0,
  );
  // It is an ES module, which the bundle cannot `require` on Node 20.16.
  const { default: measure } = await import("string-width");
  return { width: width ?? USUAL_WIDTH, measure, paths };
}
