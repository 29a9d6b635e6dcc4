// The files of an application, for `audit` to read.
import { variables } from "./config.js";

const KEYS = variables().map(({ key }) => key);

/** About 24 lines of ordinary code. */
function section(n, part) {
  return `
export interface Order${part} {
  readonly id: string;
  readonly lines: { sku: string; quantity: number; price: number }[];
  discount?: number;
}

/** Totals the open orders of customer ${n}, less those that were refunded. */
export async function total${part}(store: Store, customer: string): Promise<number> {
  const orders = await store.find<Order${part}>("orders", { customer, status: "open" });
  let sum = 0;
  for (const { id, lines, discount = 0 } of orders) {
    if (!lines.length) {
      logger.warn(\`order \${id} has no lines\`, { customer });
      continue;
    }
    const gross = lines.reduce((all, line) => all + line.quantity * line.price, 0);
    sum += Math.round(gross * (1 - discount) * 100) / 100;
  }
  // A refund that is still pending does not count.
  const refunds = await store.find("refunds", { customer, settled: true });
  return sum - refunds.map(({ amount }) => amount).reduce(add, 0);
}
`;
}

const pathOf = (n) => `part${Math.floor(n / 20)}/file${n}`;

/** Of 100 files, 10 import the config, 4 read `process.env` and 2 call a helper that does. */
function file(n) {
  const share = n % 100;
  const key = KEYS[(Math.floor(n / 100) * 10 + share) % (KEYS.length - 1)];
  const special =
    share < 10
      ? `import { config } from "../env.js";\nexport const setting = config.${key};`
      : share < 14
        ? `export const setting = process.env.API_NAME ?? "api";`
        : share < 16
          ? `import { read } from "../read.js";\nexport const setting = read("API_PORT");`
          : "";
  return `import path from "node:path";
import { z } from "zod";
import type { Store } from "../${pathOf(n >> 1)}.js";
import { logger } from "../${pathOf(n >> 2)}.js";
import { add } from "../${pathOf(n >> 3)}.js";
${special}
${Array.from({ length: 1 + (n % 9) }, (_, part) => section(n, part)).join("")}`;
}

export function application(count) {
  return {
    "package.json":
      '{ "type": "module", "dependencies": { "zod": "4" }, "envgen": { "runtime": "slim" } }',
    ".gitignore": "node_modules\ndist\ncoverage\n*.log\n.env*\n!.env.example\n",
    "src/env.ts":
      'import { loadConfig } from "./config.gen.js";\nexport const config = loadConfig();\n',
    "src/read.ts": "export const read = (name: string) => process.env[name];\n",
    ...Object.fromEntries(
      Array.from({ length: count }, (_, n) => [`src/${pathOf(n)}.ts`, file(n)]),
    ),
  };
}
