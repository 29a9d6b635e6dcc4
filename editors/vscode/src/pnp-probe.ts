// A program, run with Yarn's hooks: prints the envgen of the package in the current folder.
import { createRequire } from "node:module";
import path from "node:path";
import { installationIn } from "./installation.js";

const fromPackage = createRequire(path.resolve("package.json"));
const yarn = fromPackage("pnpapi") as { resolveVirtual?: (file: string) => string | null };
const folder = path.dirname(fromPackage.resolve("envgen/package.json"));

void installationIn(folder).then((installation) => {
  // Yarn shows one copy under a path for each set of peers. Such a path is needed to run it.
  const id = yarn.resolveVirtual?.(folder) ?? folder;
  console.log(JSON.stringify(installation && { ...installation, id }));
});
