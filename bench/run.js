// npm run bench [-- loader|generator|plugins|audit]
import os from "node:os";
import { benchAudit } from "./audit.js";
import { benchGenerator } from "./generator.js";
import { benchLoader } from "./loader.js";
import { printTable } from "./measure.js";
import { benchPlugins } from "./plugins.js";

const benches = {
  loader: benchLoader,
  generator: benchGenerator,
  plugins: benchPlugins,
  audit: benchAudit,
};
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(benches);

console.log(
  `Node ${process.version}, ${os.availableParallelism()} cores of ${os.cpus()[0]?.model}`,
);
printTable(
  ["Target", "Measured", "Limit", ""],
  chosen.flatMap((name) => benches[name]()),
);
