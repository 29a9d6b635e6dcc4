// A service's `environment`, over its `env_file`.
import { setByRuntime, type Container } from "../container.js";
import { assumedBy, type Context } from "../context.js";
import { SERVICE, warnOfEnvKeys } from "../misspelt-keys.js";
import { unlessInjected } from "../placeholders.js";
import { imageOf } from "./build.js";
import { attributeOf, type Definition } from "./definitions.js";
import { addEntries, type Entry } from "./entries.js";
import { readListedFiles } from "./listed-files.js";

export async function readService(
  layers: readonly Definition[],
  place: string,
  context: Context,
): Promise<Omit<Container, "name">> {
  const entries = new Map<string, Entry>();
  for (const layer of layers) {
    warnOfEnvKeys(layer.node, SERVICE, context.warn);
    addEntries(attributeOf(layer, "environment"), "environment", entries, layer.project.lookUp);
  }

  const { variables, absent } = await readListedFiles(layers, (name) => entries.get(name)?.value);
  for (const [name, { value }] of entries) {
    if (value) variables.set(name, value);
    else variables.delete(name);
  }
  for (const [name, value] of variables) variables.set(name, unlessInjected(value));
  const removed = new Set([...entries.keys()].filter((name) => !variables.has(name)));
  const files = absent.map((file) => ({ ...file, maySet: (name: string) => !removed.has(name) }));
  const { env: image, unread } = await imageOf(layers, context);
  return {
    place,
    variables,
    own: new Map([...entries].map(([name, entry]) => [name, entry.place])),
    removed,
    unseen: [assumedBy(context), ...files, ...(unread ? [unread] : []), setByRuntime(place)],
    image,
    implied: () => new Map(),
  };
}
