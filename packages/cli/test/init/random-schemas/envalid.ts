// Random envalid specs as source text. `pick` gives one item of a list.

export const ENVALID_DECLARATIONS = `
import { bool, cleanEnv, email, host, json, makeValidator, num, port, str, url } from "envalid";
const LIMIT = 10;
const list = makeValidator((text) => text.split(","));
const trimmedList = makeValidator((text) => text.split(";").map((item) => item.trim()).filter(Boolean));
const upper = makeValidator((text) => text.toUpperCase());
const flag = makeValidator((text) => text === "true");
const filled = makeValidator((text) => {
  if (!text) throw new Error("empty");
  return text;
});
const letters = makeValidator((text) => {
  if (/^[a-z]+$/.test(text)) return text;
  throw new Error("not letters");
});
const count = makeValidator((text) => {
  const value = parseInt(text, 10);
  if (Number.isNaN(value) || value < 1 || value > LIMIT) throw new Error("out of range");
  return value;
});
`;

const TEXTS = ['"dev"', '"live"', '""', '" a "', '"a b"', '"undefined"'];

/** A validator, its defaults, and lists of choices. */
const VALIDATORS = [
  ["str", TEXTS],
  ["str", TEXTS],
  [
    "str",
    ['"dev"', '"live"'],
    ['["dev", "live"]', '["dev", "live", ""]', '["dev", "DEV", "live"]'],
  ],
  ["num", ["0", "5", "-1", "1.5", "LIMIT * 2"]],
  ["num", ["1", "5"], ["[1, 5]", "[0, 1, 1.5, 5]"]],
  ["port", ["3000", "1", "0"]],
  ["bool", ["true", "false"]],
  ["bool", ["true", "false"]],
  ["url", ['"https://a.test"', '""']],
  ["email", ['"a@b.test"', '""']],
  ["host", ['"localhost"', '"0.0.0.0"', '""']],
  ["json", ["{ a: 1 }", "[]"]],
  ["list", ["[]", '["a", "b"]']],
  ["trimmedList", ["[]", '["a;b"]']],
  ["upper", TEXTS],
  ["flag", ["true", "false"]],
  ["filled", TEXTS],
  ["letters", TEXTS],
  ["count", ["5", "0"]],
];

const DEFAULTS = [
  [],
  [],
  ["default"],
  ["default"],
  ["default"],
  ["devDefault"],
  ["testDefault"],
  ["default", "devDefault"],
  ["default", "testDefault"],
  ["devDefault", "testDefault"],
  ["default", "devDefault", "testDefault"],
];

export function envalidSpec(pick) {
  const [name, values, choices] = pick(VALIDATORS);
  const options = [
    ...pick(DEFAULTS).map((key) => `${key}: ${pick([...values, ...values, "undefined"])}`),
    ...(choices ? [`choices: ${pick(choices)}`] : []),
  ];
  return `${name}(${options.length ? `{ ${options.join(", ")} }` : ""})`;
}
