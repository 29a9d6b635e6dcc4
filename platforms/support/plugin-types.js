import { TYPESCRIPTS } from "./tools.js";

const ALONE = `import { withEnvgen, type EnvgenOptions } from "envgen/next";
import { tags } from "envgen/tags";
import envgen, { type EnvgenOptions as ViteOptions } from "envgen/vite";

const options: EnvgenOptions & ViteOptions = { files: ["a.ts"], runtime: "copy", tag: { env: "yaml" } };
export const name: string = envgen(options).name;
export const definedTags: string[] = tags;
export const configs = [
  withEnvgen(),
  withEnvgen({ reactStrictMode: true }, options),
  withEnvgen((phase) => ({ distDir: phase.trim() })),
  withEnvgen(async (phase) => ({ distDir: phase.trim() })),
];
// @ts-expect-error
envgen({ runtime: "cpy" });
// @ts-expect-error
withEnvgen({}, { file: "a.ts" });
`;

const WITH_NEXT = `withEnvgen({ output: "standalone", webpack: (config) => config });
withEnvgen(async () => ({ output: "standalone" }));
// @ts-expect-error
withEnvgen({ output: "elsewhere" });
`;

/** Compiles uses of both plugins and the tags, as an ES module and as CommonJS, under each module resolution. */
export async function expectTyped(project, peers) {
  const hasPeers = peers === "with peers";
  const files = ["use.mts", "use.cts"];
  for (const file of files) project.write(file, ALONE + (hasPeers ? WITH_NEXT : ""));
  for (const [version, module, moduleResolution] of [
    [6, "preserve", "bundler"],
    [6, "nodenext", "nodenext"],
    [hasPeers ? 5.9 : "5.0", "commonjs", "node10"],
  ]) {
    // Next.js's own declarations do not pass a check, but envgen's must.
    const compilerOptions = { module, moduleResolution, skipLibCheck: hasPeers };
    Object.assign(compilerOptions, { strict: true, noEmit: true, target: "es2022", types: [] });
    project.write("tsconfig.use.json", JSON.stringify({ compilerOptions, files }));
    await project.run([TYPESCRIPTS[version], "-p", "tsconfig.use.json"]);
  }
}
