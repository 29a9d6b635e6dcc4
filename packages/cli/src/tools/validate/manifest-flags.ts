// The flags that go with `--manifest` -> the container to check.
import { UsageError } from "../../support/diagnostics.js";
import { wildcardMatcher } from "../../support/wildcards.js";
import type { Deployed } from "./deployment/deployment.js";
import type { Remarks } from "./remarks.js";

export interface ManifestFlags {
  readonly target?: string;
  readonly assume?: string[];
  readonly composeEnvFile?: string[];
}

export async function readDeployed(
  manifests: readonly string[],
  flags: ManifestFlags,
  isStrict: boolean,
  { warn, note }: Remarks,
): Promise<Deployed | undefined> {
  if (!manifests.length) return refuseIdleFlags(flags);
  const { target, assume: assumed = [], composeEnvFile: composeEnvFiles } = flags;
  if (assumed.some((name) => !/^[^\s=,]+$/.test(name)))
    throw new UsageError(
      '--assume takes a name and no value, as in --assume DB_URL --assume "S3_*"',
    );
  // Only here is the YAML parser loaded.
  const { readContainer } = await import("../manifests/index.js");
  const isAssumed = wildcardMatcher(assumed);
  const context = { warn, note, isAssumed, composeEnvFiles };
  const container = await readContainer(manifests, target, context);
  return { container, assumed, isAssumed, isStrict };
}

function refuseIdleFlags({ target, assume, composeEnvFile }: ManifestFlags): undefined {
  const flag =
    (target !== undefined && "--target") ||
    (assume && "--assume") ||
    (composeEnvFile && "--compose-env-file");
  if (flag) throw new UsageError(`${flag} is for manifests; name one with --manifest`);
}
