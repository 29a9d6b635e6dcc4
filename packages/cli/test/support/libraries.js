// Each read of a config parses TypeScript's own libraries, which is most of its time. They never
// change, so the reads of one thread share them, as an editor's programs do. All else is parsed anew.
import { createRequire } from "node:module";

const LIBRARY = /^\/node_modules\/typescript\/lib\/lib\./;

// ts-morph's `ts` is frozen, but it is looked up here on each use.
const common = createRequire(createRequire(import.meta.url).resolve("ts-morph"))(
  "@ts-morph/common",
);
const { ts } = common;
const parsed = new Map();

function createSourceFile(file, text, ...how) {
  if (!LIBRARY.test(file)) return ts.createSourceFile(file, text, ...how);
  const key = JSON.stringify([file, how]);
  if (parsed.get(key)?.text !== text) parsed.set(key, ts.createSourceFile(file, text, ...how));
  return parsed.get(key);
}

common.ts = { ...ts, createSourceFile };
