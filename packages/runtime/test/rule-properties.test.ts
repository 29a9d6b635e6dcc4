// Random configs with rules, in random environments.
import { inspect } from "node:util";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as rt from "../src/index.js";
import { outcome, schemaOf } from "./helpers.js";

const RUNS = { seed: 1, numRuns: 3000 };
const NAMES = ["A", "B", "C", "D"];

const KINDS = {
  flag: { type: rt.boolean, texts: ["yes", "no"], isValid: (value) => typeof value === "boolean" },
  choice: {
    type: rt.oneOf(["x", "y"]),
    texts: ["x", "y"],
    isValid: (value) => value === "x" || value === "y",
  },
  time: { type: rt.seconds, texts: ["60", "1h"], isValid: Number.isFinite },
};

/** The fields of a config that the generator would accept: a default waits only on later variables. */
const configs = fc
  .tuple(...NAMES.map(() => fc.constantFrom(...Object.values(KINDS))))
  .chain((kinds) => {
    const term = (at) =>
      fc.constantFrom(
        NAMES[at],
        `!${NAMES[at]}`,
        `${NAMES[at]}=${kinds[at].texts[0]}`,
        `${NAMES[at]}!=${kinds[at].texts[1]}`,
      );
    const condition = (places) =>
      places.length
        ? fc.option(
            fc
              .array(fc.oneof(...places.map(term)), { minLength: 1, maxLength: 2 })
              .map((terms) => terms.join("&")),
            { freq: 2 },
          )
        : fc.constant(null);
    const all = NAMES.map((_, at) => at);
    const fields = kinds.map((kind, at) =>
      fc.record({
        kind: fc.constant(kind),
        optional: fc.boolean(),
        expands: fc.boolean(),
        required: condition(all.filter((other) => other !== at)),
        forbidden: condition(all.filter((other) => other !== at)),
        fallback: condition(all.slice(at + 1)),
      }),
    );
    return fc.tuple(...fields);
  });

function fieldsOf(config) {
  const field = ({ kind, optional, expands, required, forbidden, fallback }, at) => {
    const tags = [
      expands && rt.expand,
      optional && required && rt.requiredWhen(required),
      fallback && rt.defaultWhen([fallback, kind.texts[0]]),
      forbidden && rt.forbiddenWhen(forbidden),
    ];
    return [NAMES[at], { env: NAMES[at], type: kind.type, optional, tags: tags.filter(Boolean) }];
  };
  return Object.fromEntries(config.map(field));
}

const environments = (config) =>
  fc.record(
    Object.fromEntries(
      config.map(({ kind: { texts } }, at) => [
        NAMES[at],
        fc.constantFrom(...texts, ...texts, ...texts, "", "?", "$A", "$D"),
      ]),
    ),
    { requiredKeys: [] },
  );

const cases = configs.chain((config) => fc.tuple(fc.constant(config), environments(config)));

/** The contract's table, read off a config that has loaded. */
function holds(condition, config, source, loaded) {
  return condition.split("&").every((term) => {
    const [, not, name, operator, text] = /^(!?)(\w)(!?=)?(.*)$/.exec(term);
    const { type } = config[NAMES.indexOf(name)].kind;
    if (operator) return (loaded[name] === type.parse(text)) === (operator === "=");
    return (type === rt.boolean ? loaded[name] === true : !!source[name]) === !not;
  });
}

test("a config with conditions loads values of its types that keep every rule, or is an EnvError", () => {
  let loads = 0;
  fc.assert(
    fc.property(cases, ([config, source]) => {
      const { config: loaded, error } = outcome(fieldsOf(config), source);
      if (error) {
        expect(new Set(error.issues.map(({ name }) => name)).size).toBe(error.issues.length);
        return;
      }
      loads++;
      config.forEach(({ kind, optional, required, forbidden }, at) => {
        const value = loaded[NAMES[at]];
        const isRequired = !optional || (required && holds(required, config, source, loaded));
        if (isRequired || value !== undefined) expect(kind.isValid(value)).toBe(true);
        const isSet = !!source[NAMES[at]] && (kind.type !== rt.boolean || value === true);
        if (forbidden && isSet) expect(holds(forbidden, config, source, loaded)).toBe(false);
      });
    }),
    { ...RUNS, numRuns: 20_000 },
  );
  expect(loads).toBeGreaterThan(1000);
});

test("no secret shows through a rule, a computed default, a check or a file's name", () => {
  const secrets = fc
    .tuple(fc.string({ maxLength: 3 }), fc.string({ maxLength: 3 }))
    .map(([a, b]) => `${a}hunter2${b}`);
  const spell = fc.constantFrom(String, JSON.stringify, encodeURIComponent);
  const deed = fc.constantFrom("compute", "throw", "check", "check whole", "forbid");
  fc.assert(
    fc.property(secrets, spell, deed, fc.boolean(), (KEY, spelt, deed, isDefault) => {
      const tell = (when, text) => (deed === when ? `got ${spelt(text)}` : undefined);
      const compute = ({ key }) => {
        if (deed === "throw") throw new Error(tell("throw", key));
        return tell("compute", key) ?? "plain";
      };
      const rules = [
        rt.defaultWhen(["!OTHER", KEY]),
        ...(deed === "forbid" ? [rt.forbiddenWhen("!OTHER")] : []),
      ];
      const inner = rt.group({
        key: {
          env: "KEY",
          type: rt.checked(rt.string, (key) => tell("check", key)),
          tags: [rt.secret, ...rules],
        },
        other: { env: "OTHER", type: rt.string, optional: true, tags: [rt.allowFile] },
        made: { env: "MADE", type: rt.defaultFrom(rt.string, compute), tags: [rt.computed] },
      });
      const fields = {
        inner: { type: rt.checked(rt.computing(inner), ({ key }) => tell("check whole", key)) },
      };
      const events = [];
      const listen = (event) => events.push(event);
      const result = outcome(fields, isDefault ? {} : { KEY }, {
        onSet: listen,
        usageOnError: listen,
      });
      const schema = schemaOf(fields);
      const shown = [
        result,
        result.error?.issues,
        events,
        result.config && rt.redact(schema, result.config),
        rt.variables(schema),
      ];
      expect(inspect(shown, { depth: 9 })).not.toContain("hunter2");
    }),
    RUNS,
  );
});
