import { EnvError, loadConfig } from "./config.gen";

const source = { DATABASE_URL: "postgres://localhost/test", SIGNING_KEY: "signing.key" };

test("loads from a source", () => {
  expect(loadConfig({ source })).toStrictEqual({
    port: 3000,
    databaseUrl: new URL("postgres://localhost/test"),
    signingKey: "not-a-real-key",
    cache: { ttl: 300_000 },
  });
});

test("loads from process.env", () => {
  jest.replaceProperty(process, "env", { ...source, HOSTS: "alpha,beta" });
  expect(loadConfig().hosts).toStrictEqual(["alpha", "beta"]);
});

test("refuses a bad port", () => {
  expect(() => loadConfig({ source: { ...source, PORT: "eighty" } })).toThrow(EnvError);
});
