// npm run bench [-- loader|generator|plugins|audit|editor]
import os from "node:os";
import { benchAudit } from "./audit.js";
import { benchEditor } from "./editor.js";
import { benchGenerator } from "./generator.js";
import { benchLoader } from "./loader.js";
import { printTable } from "./measure.js";
import { benchPlugins } from "./plugins.js";

const benches = {
  loader: benchLoader,
  generator: benchGenerator,
  plugins: benchPlugins,
  audit: benchAudit,
  editor: benchEditor,
};
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(benches);

console.log(
  `Node ${process.version}, ${os.availableParallelism()} cores of ${os.cpus()[0]?.model}`,
);
const targets = [];
for (const name of chosen) targets.push(...(await benches[name]()));
printTable(["Target", "Measured", "Limit", ""], targets);
