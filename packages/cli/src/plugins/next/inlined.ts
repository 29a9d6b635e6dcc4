// What Next.js puts in place of `process.env.NAME` in browser code.

type Values = Readonly<Record<string, unknown>>;

/** The part of it that matters here. */
export interface NextConfig {
  readonly env?: Values;
  readonly compiler?: { readonly define?: Values };
}

const OBJECT = "process.env.";
/** These load the configuration in the phase of a build, but bundle nothing. */
const NOT_BUILDS = ["typegen", "lint", "upgrade", "experimental-test", "internal"];

/** Next.js has read the .env files into `env` before it runs its configuration. */
export function inlinedBy(config: NextConfig | undefined, env: Values): Values {
  return Object.fromEntries([
    ...Object.entries(env).filter(([name]) => name.startsWith("NEXT_PUBLIC_")),
    ...Object.entries(configuredIn(config)).filter(([, value]) => value !== undefined),
    ["NODE_ENV", "production"],
  ]);
}

/** What the configuration itself inlines, whatever the names begin with. */
export function configuredIn(config: NextConfig | undefined): Values {
  const defined = Object.entries(config?.compiler?.define ?? {})
    .filter(([key]) => key.startsWith(OBJECT))
    .map(([key, value]) => [key.slice(OBJECT.length), value] as const);
  return { ...config?.env, ...Object.fromEntries(defined) };
}

/** Whether this command line fixes the browser's values. A build in two steps does so in its second. */
export function isInlining([, , command = "", ...flags]: readonly string[]): boolean {
  return (
    !NOT_BUILDS.includes(command) && !/--experimental-build-mode[ =]compile\b/.test(flags.join(" "))
  );
}
