import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["packages/*/test/**/*.test.ts", "fixtures/**/*.test.ts", "docs/*.test.ts"],
    // Many tests start the command line or the compiler, which is slow on a busy machine.
    testTimeout: 120_000,
    maxWorkers: "100%",
    // The compiler makes much short-lived garbage, and every core has a worker already.
    execArgv: ["--max-semi-space-size=64", "--single-threaded-gc"],
    // Files share their worker, and with it the loaded compiler. So no mock may outlast its test.
    isolate: false,
    restoreMocks: true,
    unstubEnvs: true,
  },
});
