// Runs in a fresh process: imports one contender, loads with it, checks the result, prints a time.
import assert from "node:assert/strict";
import { environment, variables } from "./config.js";

const [mode, module] = process.argv.slice(2);
// Through JSON, so that no contender is handed strings whose splitting V8 has cached.
const env = JSON.parse(JSON.stringify(environment()));

const start = performance.now();
const { load } = await import(module);
let config = load(env);
let time = performance.now() - start;

if (mode === "repeated") {
  const batches = [];
  for (const end = performance.now() + 700; performance.now() < end;) {
    const from = performance.now();
    for (let count = 0; count < 200; count++) config = load(env);
    batches.push((performance.now() - from) / 200);
  }
  time = batches.sort((a, b) => a - b)[batches.length >> 1];
}

for (const { key, name, value } of variables())
  assert.deepEqual(key in config ? config[key] : config[name], value, name);
console.log(time);
