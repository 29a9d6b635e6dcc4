// A variable as a property.
import { stringLiteral } from "../../../generator/emit/code.js";
import { derivedName } from "../../../generator/model/tags/names.js";
import type { Draft, DraftTag } from "../infer.js";
import { isLikelySecret } from "../secrets.js";
import type { Remark, Variable } from "./agreement.js";

const TYPES = {
  string: "string",
  number: "number",
  integer: "number",
  boolean: "boolean",
  list: "string[]",
};

/** Whether `@env` can spell a name, and an object can have it as a property of its own. */
export function canBeProperty(name: string): boolean {
  return (
    /^[^\s\p{C}=<>|,"'`@\\]+$/u.test(name) &&
    name !== "-" &&
    !name.includes("*/") &&
    !(name in Object.prototype)
  );
}

export interface Drafted extends Variable {
  readonly draft: Draft;
  readonly isSecret: boolean;
}

export function drafted(variable: Variable, names: ReadonlySet<string>): Drafted {
  const { name, kind, texts, isRequired } = variable;
  const values = kind === "boolean" ? ["true"] : texts;
  const seen = values.map((value) => ({ value }));
  const looksSecret = isLikelySecret({ name, seen });
  // `@secret` would make the loader open the file that the code opens itself.
  const hasFile = looksSecret && names.has(`${name}_FILE`);
  const isWithheld = looksSecret && !!variable.default;
  const text = isWithheld ? undefined : variable.default;
  const tags: (DraftTag | false)[] = [
    derivedName(name) !== name && ["env", name],
    kind === "integer" && ["format", "int"],
    looksSecret && !hasFile && ["secret"],
    text !== undefined && defaultTag(text),
    text !== undefined && variable.keepsEmpty && ["allowEmpty"],
  ];
  const remarks: Remark[] = isWithheld
    ? [
        "secretDefault",
        ...variable.remarks.filter((remark) => remark === "types" || remark === "inlined"),
      ]
    : [...variable.remarks];
  return {
    ...variable,
    default: text,
    remarks: hasFile ? [...remarks, "hasFile"] : remarks,
    isSecret: looksSecret && !hasFile,
    draft: {
      key: name,
      optional: !isRequired && text === undefined,
      type: TYPES[kind],
      description: "",
      tags: tags.filter((tag) => tag !== false),
      heading: "",
      isApart: false,
    },
  };
}

/** Quotes say that text which looks like code, a remark or a reference is meant as it is. */
function defaultTag(text: string): DraftTag {
  const isPlain =
    /^[\w./:,-]+$/.test(text) && !/^(?:undefined|null|__|process\.|import\.)/.test(text);
  return ["default", isPlain ? text : { written: stringLiteral(text) }];
}
