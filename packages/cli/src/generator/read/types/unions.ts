import { ts } from "ts-morph";
import { compareText } from "../../../support/diagnostics.js";
import type { Declared, Form } from "../../model/tags/declared.js";
import type { Reader } from "../comments/reader.js";
import type { Annotations } from "./annotations.js";
import { readChecks, sitesFor } from "./checks.js";
import type { Context } from "./context.js";
import { readLiterals } from "./literals.js";
import { taggedParser } from "./parsers.js";
import { describeType } from "./symbols.js";
import { readSingle } from "./types.js";

type Member = Form & Pick<Declared, "checks">;

/** Members go in the order in which they are tried. */
const MEMBER_ORDER = ["literal", "number", "bigint", "boolean", "template", "string"];

export function readUnion(
  type: ts.Type,
  literals: ts.Type[],
  others: ts.Type[],
  annotations: Annotations,
  context: Context,
): Form {
  const { reader } = context;
  const booleans = literals.filter(({ flags }) => flags & ts.TypeFlags.BooleanLiteral);
  const named =
    booleans.length === 2 ? literals.filter((literal) => !booleans.includes(literal)) : literals;
  const forms: Member[] = [];
  if (named.length) forms.push(readLiterals(named, annotations.terminals, reader));
  if (booleans.length === 2) forms.push({ kind: "boolean" });
  if (annotations.memberParser && others.length)
    forms.push(taggedParser(annotations.memberParser, type, context, others));
  else
    forms.push(
      ...mergeAlike(
        inSourceOrder(others, annotations, reader).map((other) => ({
          ...readSingle(other, annotations, context),
          checks: readChecks(
            sitesFor(other, annotations.memberChecks, reader.checker),
            other,
            context,
          ),
        })),
      ),
    );
  const rank = ({ kind }: Form): number =>
    MEMBER_ORDER.indexOf(kind) + 1 || MEMBER_ORDER.length + 1;
  const members = forms
    .sort((a, b) => rank(a) - rank(b))
    .map((form) => ({ ...form, tags: {}, description: "", nullable: false, undefinable: false }));
  return (
    forms.find(({ kind }) => kind === "unsupported") ??
    (forms.length > 1 ? { kind: "mixed", members } : (forms[0] as Form))
  );
}

/** Orders a union's members by where their properties are declared. */
function inSourceOrder(
  types: readonly ts.Type[],
  annotations: Annotations,
  reader: Reader,
): ts.Type[] {
  const parents = annotations.terminals.map(({ node }) => node);
  const keyOf = (type: ts.Type): string => {
    const places = type
      .getProperties()
      .map((property) => parents.lastIndexOf(property.declarations?.[0]?.parent as ts.Node) + 1);
    const sorted = [...new Set(places)].sort((a, b) => a - b);
    return `${sorted.map((place) => `${place}`.padStart(6, "0")).join()} ${describeType(type, reader.checker)}`;
  };
  return types
    .map((type) => ({ type, key: keyOf(type) }))
    .sort((a, b) => compareText(a.key, b.key))
    .map(({ type }) => type);
}

/** Objects make one discriminated union, and templates one kind of string. */
function mergeAlike(forms: readonly Member[]): Member[] {
  const checks = forms
    .filter(({ kind }) => kind === "object")
    .flatMap(({ checks: own = [] }, member) => own.map((check) => ({ ...check, member })));
  const members = forms.flatMap((form) => (form.kind === "object" ? [form.properties] : []));
  const templates = forms.flatMap((form) => (form.kind === "template" ? form.templates : []));
  const rest = forms.filter(
    ({ kind }) => kind !== "template" && (kind !== "object" || members.length === 1),
  );
  if (members.length > 1) rest.push({ kind: "variants", members, checks });
  const [template, ...moreTemplates] = forms.filter(({ kind }) => kind === "template");
  if (template) rest.push(moreTemplates.length ? { kind: "template", templates } : template);
  return rest;
}
