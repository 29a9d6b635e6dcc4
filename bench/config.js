// The config that every contender loads: ten variables of each of five kinds.

export const LEVELS = ["debug", "info", "warn"];

const KINDS = {
  text: { word: "Name", set: (n) => `service-${n}`, fallback: (n) => `default-${n}` },
  number: { word: "Port", set: (n) => 8000 + n, fallback: (n) => 3000 + n },
  flag: { word: "Enabled", set: (n) => n % 2 === 0 },
  level: { word: "Level", set: (n) => LEVELS[n % 3] },
  list: { word: "Hosts", set: (n) => [`a${n}.example`, `b${n}.example`, `c${n}.example`] },
};

const SERVICES = "api auth cache db mail media queue search web worker".split(" ");

/** Half of the variables that have a default are left to it. */
export function variables(count = 50) {
  return Array.from({ length: count / 5 }, (_, n) => {
    const service = SERVICES[n % 10] + (n < 10 ? "" : Math.floor(n / 10));
    return Object.entries(KINDS).map(([kind, { word, set, fallback }]) => {
      const isSet = !fallback || n % 2 === 0;
      return {
        kind,
        key: service + word,
        name: `${service}_${word}`.toUpperCase(),
        fallback: fallback?.(n),
        text: isSet ? String(set(n)) : undefined,
        value: isSet ? set(n) : fallback(n),
      };
    });
  }).flat();
}

export function environment() {
  return Object.fromEntries(variables().flatMap(({ name, text }) => (text ? [[name, text]] : [])));
}

export function interfaceSource(count) {
  const types = {
    text: "string",
    number: "number",
    flag: "boolean",
    level: LEVELS.map((level) => `"${level}"`).join(" | "),
    list: "string[]",
  };
  const lines = variables(count).map(({ kind, key, fallback }) => {
    const comment = fallback === undefined ? "" : `  /** @default ${JSON.stringify(fallback)} */\n`;
    return `${comment}  ${key}: ${types[kind]};\n`;
  });
  return `export interface Config {\n${lines.join("")}}\n`;
}
