// What Vite puts in place of `import.meta.env.NAME`.
import type { ResolvedConfig } from "vite";
import type { Inlining } from "../messages.js";

const OWN_NAMES = ["BASE_URL", "MODE", "DEV", "PROD", "SSR"];

interface Defining {
  readonly define?: Readonly<Record<string, unknown>> | undefined;
  readonly consumer?: string;
}

export function inliningsOf(config: ResolvedConfig): Inlining[] {
  const define = { ...config.define, ...config.environments?.client?.define };
  const inlining = (client: string, prefixes: string[], own: string[]): Inlining => ({
    name: "Vite",
    client,
    prefixes,
    exempt: ["NODE_ENV", ...own, ...Object.keys(definedIn(define, client))],
  });
  return [
    inlining("import.meta.env", [config.envPrefix ?? "VITE_"].flat(), OWN_NAMES),
    ...("process.env" in define ? [] : [inlining("process.env", [], [])]),
  ];
}

/** `opaque` names are defined as expressions, whose values only the browser will know. */
export function inlinedBy(
  config: ResolvedConfig,
  { define, consumer }: Defining = config,
): { values: Record<string, unknown>; opaque: string[] } {
  const values: Record<string, unknown> = {
    NODE_ENV: missingNodeEnv(config, { define }),
    ...config.env,
    SSR: consumer ? consumer === "server" : !!config.build.ssr,
  };
  const opaque: string[] = [];
  for (const [name, code] of Object.entries(definedIn(define, "import.meta.env"))) {
    try {
      values[name] = typeof code === "string" ? JSON.parse(code) : code;
    } catch {
      if (code === "undefined") values[name] = undefined;
      else opaque.push(name);
    }
  }
  return { values, opaque };
}

/** The `NODE_ENV` that the plugin must inline, unless the project has had Vite do that. */
export function missingNodeEnv(
  config: ResolvedConfig,
  { define }: Defining = config,
): string | undefined {
  const given = { ...config.env, ...definedIn(define, "import.meta.env") };
  return "NODE_ENV" in given ? undefined : process.env.NODE_ENV || config.mode;
}

function definedIn(define: Defining["define"], object: string): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(define ?? {})
      .filter(([key]) => key.startsWith(`${object}.`))
      .map(([key, code]) => [key.slice(object.length + 1), code]),
  );
}
