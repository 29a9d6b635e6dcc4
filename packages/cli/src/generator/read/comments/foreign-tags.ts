// Other libraries' tags that state a rule which envgen does not apply, and what to write in their place.
// They are those of JSON Schema and its generators, ts-to-zod, typia, env-spec, envalid and convict,
// and the words of validators such as class-validator, Joi and zod.

export const MAKE_OPTIONAL = "add a ? to the property";
const ON_ITEM = "put the rule on an alias for the item's type";
const OWN_CHECK = "name a function with @checkedBy";
const UNION = 'make the type a union, such as "a" | "b"';
const INTEGER = "write @format int, or another format";

/** Each piece of advice, with the words that get it. The first tag that it names does the same job, as does a check. */
const ADVICE: Readonly<Record<string, string>> = {
  "write @secret": `sensitive defaultSensitive redact redacted mask masked confidential password
    credential secure obfuscate`,
  "write @requiredWhen, as in @requiredWhen NAME=value": `requiredIf requiredIfNot requiredUnless
    requiredWith requiredWithout requiredIn requiredFor requiredOn requireIf optionalIf optionalWhen
    optionalUnless mandatoryIf dependentRequired dependsOn validateIf`,
  "write @forbiddenWhen, as in @forbiddenWhen NAME=value": `forbidden forbiddenIf forbiddenUnless
    forbiddenWith excludedIf excludedWith excludedUnless prohibitedIf conflicts conflictsWith
    mutuallyExclusive exclusiveWith xor`,
  "write @defaultWhen, as in @defaultWhen NODE_ENV=development text": `devDefault testDefault
    prodDefault devOnly testOnly defaultDev defaultTest defaultProd defaultIf defaultUnless`,
  "write @default": "fallback defaultTo defaultsTo",
  "write @required, or drop the property's ?": "mandatory defined defaultRequired",
  [MAKE_OPTIONAL]: "optional",
  "add | null to the type": "nullable nullish",
  "write @notEmpty": "notEmpty nonEmpty notBlank nonBlank arrayNotEmpty",
  "write @env": "envVar envName envKey aliases",
  "write @separator": "delimiter split",
  "write @pattern": "regex regexp match matches startsWith endsWith alpha alphanum alphanumeric",
  "write @min": `minItems minProperties minSize minLen minValue arrayMinSize gte nonNegative`,
  "write @max": `maxItems maxProperties maxSize maxLen maxValue arrayMaxSize lte nonPositive`,
  "write @min and @max": "length range between",
  [`write @exclusiveMinimum, or ${OWN_CHECK}`]:
    "exclusiveMinimum exclusiveMin gt greaterThan moreThan positive",
  [`write @exclusiveMaximum, or ${OWN_CHECK}`]:
    "exclusiveMaximum exclusiveMax lt lessThan negative",
  [INTEGER]: "int integer uint asType",
  "write @format email": "email",
  "write @format url": "url uri",
  "write @format uuid": "uuid",
  "write @format port": "port",
  "write @format ip": "ip ipv4 ipv6",
  "write @format hostname": "hostname fqdn",
  "write @format json": "json",
  "write @format base64 or hex on a Uint8Array": "contentEncoding base64",
  [UNION]: "choices oneOf allowed allowedValues valid in",
  [`${OWN_CHECK}, or make the type a Set`]: "uniqueItems unique arrayUnique",
  "name a function or schema with @parser": `schema transform coerce preprocess parseWith trim
    lowercase uppercase toLowerCase toUpperCase`,
  [OWN_CHECK]: `multipleOf divisibleBy step precision finite contains notContains includes minContains
    maxContains equals notEquals notIn invalid disallow not allOf anyOf if then else dependentSchemas
    propertyNames patternProperties additionalProperties additionalItems unevaluatedProperties
    unevaluatedItems prefixItems contentMediaType contentSchema formatMinimum formatMaximum minDate
    maxDate strict refine superRefine validate validator validateNested assert constraint`,
  [ON_ITEM]: "items",
};

/** `@required-if` is `@requiredIf`. */
const bare = (word: string): string => word.replace(/[-_]/g, "").toLowerCase();

const BY_WORD = new Map(
  Object.entries(ADVICE).flatMap(([advice, words]) =>
    words.split(/\s+/).map((word) => [bare(word), advice] as const),
  ),
);

/** Words that are ordinary documentation too, with what follows them where they are a rule. */
const AMBIGUOUS = new Map<string, readonly [rest: RegExp, advice?: string]>([
  ["type", [/^=|^\s+\{?\s*(u?int(eger|\d+)?|float|double)\b/, "write @format, as in @format int"]],
  ["enum", [/^\s+[^\s{@]/, UNION]],
  ["const", [/^\s+(["'\d]|true\b|false\b)/, "make the type a literal"]],
  // TSDoc's release stage, a link, and someone's address.
  ["alpha", [/^\(/]],
  ["url", [/^(?!\s+\S*[/.]\w)/]],
  ["uri", [/^(?!\s+\S*[/.]\w)/]],
  ["email", [/^(?!\s+\S+@)/]],
]);

/** What to do in place of a tag that states a rule. `rest` is what follows it on its line. */
export function adviceFor(word: string, rest: string): string | undefined {
  const [pattern, own] = AMBIGUOUS.get(word) ?? [];
  if (pattern && !pattern.test(rest)) return undefined;
  if (/^(items\.|element(Min|Max|Format|Pattern))/.test(word)) return ON_ITEM;
  if (word === "TJS-type") return /^\s+integer/.test(rest) ? INTEGER : undefined;
  // class-validator's `@IsEmail` is `@email`, and it has a hundred more.
  const name = word.replace(/^TJS-|^[Ii]s(?=[A-Z])/, "");
  return own ?? BY_WORD.get(bare(name)) ?? (/^Is[A-Z]/.test(word) ? OWN_CHECK : undefined);
}

/** Words whose advice is a tag that would need another value: `@startsWith a` is not `@pattern a`. */
const NEEDS_MORE =
  /^(startswith|endswith|alpha.*|non(negative|positive)|aliases|astype|uint|default(sensitive|required))$/;

/** The tag that can take a word's place, if what follows the word can stay as it is. */
export function sameAs(word: string, advice: string): string | undefined {
  const name = bare(word.replace(/^[Ii]s(?=[A-Z])/, ""));
  const rule = /^(required|forbidden|default)if$/.exec(name)?.[1];
  if (rule) return `@${rule}When`;
  if (NEEDS_MORE.test(name) || AMBIGUOUS.get(word)?.[1]) return undefined;
  return /^write (@\w+(?: [a-z\d]+)?)(?:$|, or (?:another|drop))/.exec(advice)?.[1];
}
