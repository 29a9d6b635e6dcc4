// A service's `build` -> the variables of its image.
import fs from "node:fs";
import path from "node:path";
import { shown } from "../../../support/paths.js";
import { closest } from "../../../support/suggest.js";
import type { Unseen, Value } from "../container.js";
import type { Context } from "../context.js";
import type { Dockerfile } from "../dockerfile/instructions.js";
import { readText } from "../files.js";
import { nodeAt, textAt } from "../yaml/nodes.js";
import {
  attributeOf,
  isGiven,
  isRemote,
  pathFrom,
  replaces,
  type Definition,
} from "./definitions.js";
import { addEntries, type Entry } from "./entries.js";
import { interpolate } from "./interpolate.js";

const SETTINGS = ["context", "dockerfile", "dockerfile_inline", "target"] as const;

interface Build {
  readonly place: string;
  /** Where its context starts. */
  folder: string;
  readonly settings: Map<(typeof SETTINGS)[number], Value>;
  readonly args: Map<string, Entry>;
}

interface Image {
  readonly env: ReadonlyMap<string, Value>;
  readonly unread?: Unseen;
}

/** A build that cannot be read stops nothing, as the image of any other service is not seen either. */
export async function imageOf(layers: readonly Definition[], context: Context): Promise<Image> {
  const build = buildIn(layers);
  if (!build) return { env: new Map() };
  const dockerfile = await dockerfileOf(build, context);
  if (!dockerfile) {
    // A wrong path must not excuse what is missing, but `--assume` does.
    const isAssumed = [...build.settings.values()].some(({ unknown }) => unknown);
    const absent = "the Dockerfile";
    const unread = {
      place: build.place,
      absent,
      subject: absent,
      isAlwaysNamed: true,
      maySet: () => isAssumed,
    };
    return { env: new Map(), unread };
  }
  const { stagesIn } = await import("../dockerfile/stages.js");
  const args = new Map(Array.from(build.args, ([name, { value }]) => [name, value]));
  const stages = stagesIn(dockerfile, args, context.warn);
  const { text: target = "", place = "" } = build.settings.get("target") ?? {};
  const stage = stages.findLast(({ name }) => !target || name === target.toLowerCase());
  if (target && !stage) {
    const guess = closest(
      target,
      stages.flatMap(({ name }) => name ?? []),
    );
    context.warn(
      `${place}: ${dockerfile.label} has no stage ${target}${guess ? `; did you mean ${guess}?` : ""}`,
      target,
    );
  }
  return { env: stage?.env ?? new Map() };
}

/** Later files over earlier ones, setting by setting. */
function buildIn(layers: readonly Definition[]): Build | undefined {
  let build: Build | undefined;
  for (const layer of layers) {
    const { folder, lookUp } = layer.project;
    const node = attributeOf(layer, "build");
    if (replaces(node)) build = undefined;
    if (!isGiven(node)) continue;
    build ??= { place: node.place, folder, settings: new Map(), args: new Map() };
    for (const key of SETTINGS) {
      const given = key === "context" && node.kind === "scalar" ? node : nodeAt(node, key);
      if (!given) continue;
      if (key === "context") build.folder = folder;
      const text = given.tag === "!reset" ? "" : (textAt(given) ?? "");
      build.settings.set(key, interpolate(text, given.place, lookUp));
    }
    addEntries(nodeAt(node, "args"), "args", build.args, lookUp);
  }
  return build;
}

async function dockerfileOf(
  { place, folder, settings }: Build,
  { warn, note }: Context,
): Promise<(Dockerfile & { label: string }) | undefined> {
  const unread = (reason: string): undefined =>
    void note(`${place}: ${reason}, so its ENV was not read`);
  if ([...settings.values()].some(({ unknown, refusal }) => unknown ?? refusal))
    return unread("the build depends on a variable with no value here");
  const inline = settings.get("dockerfile_inline");
  if (inline?.text)
    return { label: "dockerfile_inline", text: inline.text, placeOf: () => inline.place };
  const context = settings.get("context")?.text ?? "";
  if (isRemote(context)) return unread("the context is remote");
  const file = path.resolve(
    pathFrom(folder, context),
    settings.get("dockerfile")?.text || "Dockerfile",
  );
  if (!fs.existsSync(file) || fs.statSync(file).isDirectory())
    return unread(`${shown(file)} is absent`);
  const { label, text } = await readText(file, warn, `${place}: build`);
  return { label, text, placeOf: (line) => `${label}:${line}` };
}
