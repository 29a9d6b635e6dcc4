// npm run bench [-- loader|generator]
import os from "node:os";
import { benchGenerator } from "./generator.js";
import { benchLoader } from "./loader.js";
import { printTable } from "./measure.js";

const benches = { loader: benchLoader, generator: benchGenerator };
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(benches);

console.log(
  `Node ${process.version}, ${os.availableParallelism()} cores of ${os.cpus()[0]?.model}`,
);
printTable(
  ["Target", "Measured", "Limit", ""],
  chosen.flatMap((name) => benches[name]()),
);
