// The files of a service's `env_file`.
import fs from "node:fs";
import { isIgnoredByGit } from "../../../support/git.js";
import { shown } from "../../../support/paths.js";
import { Variables, type Unseen, type Value } from "../container.js";
import { readText } from "../files.js";
import { errorIn, nodeAt, oneOrMore, textAt, type Node } from "../yaml/nodes.js";
import { attributeOf, pathFrom, replaces, type Definition, type Project } from "./definitions.js";
import { addEnvFile, addRawEnvFile } from "./env-file.js";
import { chain, interpolate, settingOf, type LookUp } from "./interpolate.js";

/** `environment` is the service's own, which the references inside the files see. */
export async function readListedFiles(
  layers: readonly Definition[],
  environment: LookUp,
): Promise<{ variables: Map<string, Value>; absent: Unseen[] }> {
  const variables = new Variables();
  const absent: Unseen[] = [];
  const inAbsent: LookUp = () => {
    const [first] = absent;
    if (!first) return undefined;
    const unknown = `it refers to a variable that ${first.subject} may set`;
    return { text: "?", place: first.place, unknown, isGuess: true };
  };
  for (const { entry, project } of entriesIn(layers)) {
    const { file, isOptional, isRaw } = optionsOf(entry, project);
    const isThere = !!file && fs.existsSync(file);
    if (!file || (!isThere && isIgnoredByGit(file))) absent.push(unseenFile(file, entry, project));
    else if (isThere || !isOptional) {
      const text = await readText(file, project.warn, `${entry.place}: env_file`);
      const outer = chain(chain(project.lookUp, environment), inAbsent);
      (isRaw ? addRawEnvFile : addEnvFile)(text, variables, outer);
    }
  }
  return { variables, absent };
}

function entriesIn(layers: readonly Definition[]): { entry: Node; project: Project }[] {
  let entries: { entry: Node; project: Project }[] = [];
  for (const layer of layers) {
    const listed = attributeOf(layer, "env_file");
    if (replaces(listed)) entries = [];
    if (listed?.tag !== "!reset")
      entries = entries.concat(
        oneOrMore(listed).map((entry) => ({ entry, project: layer.project })),
      );
  }
  return entries;
}

/** There is no `file` where its name is only assumed. */
function optionsOf(
  entry: Node,
  { folder, lookUp }: Project,
): { file?: string; isOptional?: boolean; isRaw?: boolean } {
  const option = (key: string): string | undefined => {
    const node = nodeAt(entry, key);
    return node && settingOf(node, `the ${key} of env_file`, lookUp);
  };
  if (interpolate(textAt(entry, "path") ?? textAt(entry) ?? "", entry.place, lookUp).unknown)
    return {};
  const written = entry.kind === "mapping" ? option("path") : settingOf(entry, "env_file", lookUp);
  if (!written) throw errorIn(entry, "env_file needs a path");
  const format = option("format");
  if (format && format !== "raw") throw errorIn(entry, "the format of env_file can only be raw");
  const isOptional = /^(false|no|n|off)$/i.test(option("required") ?? "");
  return { file: pathFrom(folder, written), isOptional, isRaw: !!format };
}

function unseenFile(file: string | undefined, { place }: Node, { note }: Project): Unseen {
  const absent = file ? shown(file) : `the env_file at ${place}`;
  const why = file
    ? `${absent} is absent and git ignores it`
    : "the name of this env_file is only assumed";
  note(`${place}: ${why}, so what it sets was not checked`);
  return { place, absent, subject: absent, maySet: () => true };
}
