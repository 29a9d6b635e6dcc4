// Prints, for the error that each runtime throws, which runtimes take it for their EnvError.
import { createRequire } from "node:module";
import * as esm from "@envgen/runtime";
import * as copy from "./dist/envgen.runtime.js";

const runtimes = { esm, cjs: createRequire(import.meta.url)("@envgen/runtime"), copy };
const names = Object.keys(runtimes);
const takers = (error) => names.filter((name) => error instanceof runtimes[name].EnvError);

const report = {
  classes: new Set(names.map((name) => runtimes[name].EnvError)).size,
  exports: names.map((name) => Object.keys(runtimes[name]).sort()),
  takers: { plain: takers(new Error("Invalid environment")) },
};
for (const name of names) {
  try {
    runtimes[name].env.int("NOT_SET");
  } catch (error) {
    report.takers[name] = takers(error);
  }
}
console.log(JSON.stringify(report));
