// Compose or Kubernetes files -> the environment of one container.
import path from "node:path";
import { UsageError } from "../../support/diagnostics.js";
import { isStdin } from "../env-files/read.js";
import { isCompose, servicesIn } from "./compose/project.js";
import type { Container } from "./container.js";
import type { Context, Warn } from "./context.js";
import { readText } from "./files.js";
import { isKubernetes } from "./kubernetes/objects.js";
import { containersIn } from "./kubernetes/workloads.js";
import { readTarget } from "./targets.js";
import { errorIn, isNull, type Node } from "./yaml/nodes.js";
import { parseYaml } from "./yaml/parse.js";

const NEITHER =
  'is neither a Compose file, which has "services", nor a Kubernetes object, which has "kind"';

export async function readContainer(
  files: readonly string[],
  target: string | undefined,
  context: Context,
): Promise<Container> {
  const { warn } = context;
  const labels: string[] = [];
  let documents: Node[] = [];
  for (const file of files) {
    const source = await readText(file, warn);
    labels.push(source.label);
    documents = documents.concat(recognised(parseYaml(source, warn), warn));
  }
  const object = documents.find(isKubernetes);
  const compose = documents.find((document) => !isKubernetes(document));
  if (object && compose)
    throw errorIn(
      compose,
      `this is for Compose, but ${object.place} is for Kubernetes; check them apart`,
    );
  if (object && context.composeEnvFiles)
    throw new UsageError(
      `--compose-env-file is for Compose, but ${object.place} is for Kubernetes`,
    );
  const first = object ?? compose;
  if (!first) throw new UsageError(`${labels[0] ?? ""}:1: the manifest is empty`);

  const [main = "-"] = files;
  const folder = isStdin(main) ? process.cwd() : path.dirname(path.resolve(main));
  const targets = object
    ? containersIn(documents, context)
    : await servicesIn(documents, folder, context);
  const container = await readTarget(targets, target, object ? "container" : "service");
  if (container) return container;
  throw errorIn(
    first,
    object
      ? 'the manifests have no Pod or workload; for a kustomization, pipe "kustomize build" into --manifest -'
      : "the manifests have no service",
  );
}

/** One stray document among manifests is only worth a warning. */
function recognised(documents: readonly Node[], warn: Warn): Node[] {
  const isKnown = (document: Node): boolean => isKubernetes(document) || isCompose(document);
  const known = documents.filter(isKnown);
  const strays = documents.filter((document) => !isNull(document) && !isKnown(document));
  if (strays[0] && !known.length) throw errorIn(strays[0], `this ${NEITHER}`);
  for (const { place } of strays) warn(`${place}: this document ${NEITHER}; it was skipped`);
  return known;
}
