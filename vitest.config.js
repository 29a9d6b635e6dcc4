import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["packages/*/test/**/*.test.ts", "fixtures/**/*.test.ts", "docs/*.test.ts"],
    // Many tests start the command line or the compiler, which is slow on a busy machine.
    testTimeout: 120_000,
    maxWorkers: "100%",
  },
});
