// A config type as it was declared: plain data, with no trace of the compiler.
import type { Fix, Position } from "../../../support/diagnostics.js";
import type { Literal } from "../../../support/runtime.js";
import type { TagName } from "./table.js";
import type { Tag, Tags } from "./tag.js";

export interface DeclaredConfig {
  readonly name: string;
  /** The name it is imported by, which is "default" for a default export. */
  readonly exportName: string;
  /** The input file that exports it. */
  readonly source: string;
  readonly at: Position;
  /** It is a config type only because `--type` names it. */
  readonly byFlag: boolean;
  readonly type: Declared;
}

export type Declared = Form & {
  /** The property's own tags, over those of its type. */
  readonly tags: Tags;
  readonly description: string;
  readonly nullable: boolean;
  readonly undefinable: boolean;
  /** There is a `@secret` inside a type that is not read: one that is ignored or has a parser. */
  readonly hidesSecret?: boolean;
  /** The tags on the items' types of a collection that a parser reads whole. */
  readonly itemTags?: readonly Tag[];
  /** What `@checkedBy` names: on its types, and then on the property. */
  readonly checks?: readonly Check[];
};

export interface Check {
  readonly code: Parser;
  /** In a union of objects, the position of the one member that it is for. */
  readonly member?: number;
}

export type Form =
  | { readonly kind: "string" | "number" | "bigint"; readonly branded: boolean }
  | { readonly kind: "boolean" | "url" | "date" | "regexp" | "bytes" | "buffer" }
  | { readonly kind: "template"; readonly templates: readonly (readonly TemplatePart[])[] }
  | LiteralForm
  | { readonly kind: "mixed"; readonly members: readonly Declared[] }
  | {
      readonly kind: "custom";
      readonly label: string;
      readonly parser: Parser;
      readonly underlying?: Underlying;
      /** The `@parser` that names it. A class needs none. */
      readonly tag?: Tag;
    }
  | { readonly kind: "list" | "set"; readonly item: Declared }
  | {
      readonly kind: "tuple";
      readonly items: readonly Declared[];
      readonly required: number;
      readonly rest: boolean;
    }
  | { readonly kind: "record" | "map"; readonly key: Declared; readonly item: Declared }
  | { readonly kind: "object"; readonly properties: readonly Property[] }
  | { readonly kind: "variants"; readonly members: readonly (readonly Property[])[] }
  /** `any` or `unknown`, which only JSON can fill. */
  | { readonly kind: "anything"; readonly name: string }
  /** A property that is there only to say that it is not, as in `bucket?: never`. */
  | { readonly kind: "never" }
  /** Under `@ignore`, the type is not looked into. */
  | { readonly kind: "ignored" }
  /** `reason` follows the property's name in an error. */
  | {
      readonly kind: "unsupported";
      readonly reason: string;
      readonly at?: Position;
      readonly fixes?: readonly Fix[];
    };

export interface LiteralForm {
  readonly kind: "literal";
  readonly values: readonly Literal[];
  /** The member names of a numeric enum. */
  readonly names: readonly (readonly [string, number])[];
  readonly branded: boolean;
  readonly isEnum: boolean;
}

/** What a type with a parser is underneath, where bounds or the rules for empty values care. */
export type Underlying = "string" | "number" | "collection";

export type TemplatePart = string | { readonly hole: "string" | "number" | "bigint" };

export interface Property {
  readonly key: string;
  readonly at: Position;
  /** For a discriminant, its places in the union's other members. */
  readonly twins?: readonly Position[];
  /** It has a `?`. */
  readonly optional: boolean;
  readonly type: Declared;
  /** What `@defaultFrom` names. */
  readonly computedBy?: Parser;
  readonly declaredIn?: NamedType | undefined;
}

/** The interface or alias that holds a property's declaration, which may be a base of its object. */
export interface NamedType {
  readonly name: string;
  readonly description: string;
}

/** The user's own code, as a loader reaches it. */
export interface Parser {
  /** A parser of either kind, a check, or a default: a function of the holder or of nothing, or a constant. */
  readonly style: "function" | "schema" | "check" | "computation" | "call" | "constant";
  /** Absent for a global. */
  readonly from?: { readonly file: string } | { readonly package: string };
  /** The export, or the global. */
  readonly name: string;
  /** What to call it in the loader. */
  readonly local: string;
  /** The properties that lead from there to the parser. */
  readonly members: readonly string[];
  /** The properties that a function takes of the object that it is given. Without this, it may read any. */
  readonly takes?: readonly string[];
  /** A default may come out as `undefined`, which means that there is none. */
  readonly mayBeUndefined?: true;
}

/** Whether it reads a variable's text, as opposed to checking a value or giving a default. */
export function readsText({ style }: Parser): boolean {
  return style === "function" || style === "schema";
}

export function isObjectLike({ kind, tags }: Declared): boolean {
  return (kind === "object" || kind === "variants") && tags.format?.value !== "json";
}

/** Whether a type, or any type inside it, has one of the tags. */
export function hasTagInside(type: Declared, ...names: TagName[]): boolean {
  return (
    names.some((name) => type.tags[name] ?? (name === "secret" && type.hidesSecret)) ||
    childrenOf(type).some((child) => hasTagInside(child, ...names))
  );
}

function childrenOf(type: Declared): readonly Declared[] {
  switch (type.kind) {
    case "list":
    case "set":
      return [type.item];
    case "record":
    case "map":
      return [type.key, type.item];
    case "tuple":
      return type.items;
    case "mixed":
      return type.members;
    case "object":
      return type.properties.map((property) => property.type);
    case "variants":
      return type.members.flat().map((property) => property.type);
    default:
      return [];
  }
}
