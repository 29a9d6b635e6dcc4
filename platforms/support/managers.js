// Installs under the package managers that lay packages out in their own way.
import { tool } from "./tools.js";

export const YARN = ["node", tool("@yarnpkg/cli-dist/bin/yarn.js")];

/** A package manager needs this machine's settings to reach its registry. */
const SETTINGS = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(?!config_registry)|NODE_ENV$)/.test(name),
  ),
);

export function installWithPnpm(root) {
  return root.run(["node", tool("pnpm/bin/pnpm.cjs"), "install", "--prefer-offline"], SETTINGS);
}

/** With Plug'n'Play. */
export async function installWithYarn(root) {
  const registry = (await root.npm("config", "get", "registry")).stdout.trim();
  root.write("yarn.lock", "");
  root.write(".yarnrc.yml", "nodeLinker: pnp\nenableTelemetry: false\n");
  await root.run([...YARN, "install", "--no-immutable"], {
    ...SETTINGS,
    YARN_NPM_REGISTRY_SERVER: registry,
  });
}
