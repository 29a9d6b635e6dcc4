// One variable's zod schema, or any other Standard Schema.
import { ts } from "ts-morph";
import { is, isConstant, optionOf, type Code, type Known, type Value } from "../evaluate/values.js";
import { Refused, type Validator } from "./schema.js";
import { argumentOf, chainOf, choicesOf, REMARKS, type Chain } from "./zod-chain.js";
import { parse, type Zod } from "./zod-parse.js";
import { demandsKey, skipsRefinements } from "./zod-unset.js";
import { ZOD_MODULE, zodVersions, type ZodVersion } from "./zod-version.js";

/** Steps after which a value may not be the one that went in. */
const CHANGES =
  /^(transform|pipe|preprocess|catch|or|union|trim|to(Lower|Upper)Case|stringbool|coerce\.boolean)$/;

/** t3-env gives each schema its value itself, so `inObject` is false there. */
export function zodValidator(
  { value, code }: Known & { code: Code },
  inObject: boolean,
): Validator {
  const chain = chainOf(value);
  if (!chain || !is(value, "external")) {
    const isZod = inObject || (!is(value, "external") && importsZod(code.node.getSourceFile()));
    return { library: isZod ? "zod" : "standard", parsers: [] };
  }
  const { reader } = code.scope;
  const versions = zodVersions(value.module, code.node.getSourceFile().fileName, reader.modules);
  const parsers = (isCoercing: boolean): Validator["parsers"] =>
    versions.map(
      (version) => (input) => parseKey(chain, input, { reader, version, isCoercing }, inObject),
    );
  const steps = chain.filter(({ name }) => !REMARKS.test(name));
  const [first] = steps;
  const choices = first && /^(enum|nativeEnum)$/.test(first.name) ? first.args?.[0] : undefined;
  return {
    library: "zod",
    parsers: parsers(false),
    coercing: parsers(true),
    standIn: standInOf(steps, versions),
    defaultCode: defaultCodeOf(steps, versions),
    enumeration:
      choices?.code && is(choices.value, "fields") && choices.value.isEnum
        ? { code: choices.code, values: choicesOf(choices.value) }
        : undefined,
    description: descriptionOf(chain),
    isTruthiness: first?.name === "coerce.boolean",
  };
}

function importsZod({ text }: ts.SourceFile): boolean {
  return ts
    .preProcessFile(text, true, true)
    .importedFiles.some(({ fileName }) => ZOD_MODULE.test(fileName));
}

function parseKey(chain: Chain, input: Value, zod: Zod, inObject: boolean): Value {
  if (input !== undefined || !inObject) return parse(chain, input, zod);
  if (demandsKey(chain, zod.version)) throw new Refused();
  const end = skipsRefinements(chain, zod.version)
    ? chain.findLastIndex(({ name }) => /^(optional|nullish)$/.test(name))
    : Infinity;
  return parse(chain.slice(0, end + 1), input, zod);
}

/** A default that is parsed, or that only a plain string's checks come before. */
function standInOf(steps: Chain, versions: readonly ZodVersion[]): string | undefined {
  const at = steps.findLastIndex(({ name }) =>
    /^(default|prefault|optional|nullish|catch|or|array)$/.test(name),
  );
  const step = steps[at];
  const text = step && argumentOf(step);
  if (!step || typeof text !== "string") return undefined;
  const isPlain =
    steps[0]?.name === "string" && steps.slice(1, at).every(({ name }) => name === "optional");
  const isParsed =
    step.name === "prefault" ||
    (step.name === "default" && (isPlain || versions.every(({ major }) => major === 3)));
  return isParsed ? text : undefined;
}

function defaultCodeOf(steps: Chain, versions: readonly ZodVersion[]): Code | undefined {
  const last = steps.at(-1);
  const [known] = last?.name === "default" ? (last.args ?? []) : [];
  if (!known || known.value === undefined) return undefined;
  if (versions.every(({ major }) => major === 4)) return known.code;
  // zod 3 parses it. A constant is known to be refused, if it comes to this.
  return isConstant(known.value) || steps.some(({ name }) => CHANGES.test(name))
    ? undefined
    : known.code;
}

function descriptionOf(chain: Chain): string | undefined {
  const texts = chain.map((step) => {
    const argument = argumentOf(step);
    if (step.name === "describe") return argument;
    const inner = step.name === "preprocess" && chainOf(argumentOf(step, 1));
    return inner ? descriptionOf(inner) : optionOf(argument, "description")?.value;
  });
  return texts.findLast((text) => typeof text === "string");
}
