// The parts of each kind of type, for the code that walks a schema.
import type { Shape } from "./schema.js";
import type { Slot } from "./scope.js";
import type { AnyType, Kind, Literal } from "./type.js";

export type Form = CompositeForm | SimpleForm;

export interface ChoiceForm extends AnyType {
  readonly kind: "literal";
  readonly values: readonly Literal[];
}

export interface EitherForm extends AnyType {
  readonly kind: "either";
  readonly members: readonly AnyType[];
}

export interface ListForm extends AnyType {
  readonly kind: "list" | "set" | "objects";
  readonly item: AnyType;
  readonly separator: string;
}

export interface TupleForm extends AnyType {
  readonly kind: "tuple";
  /** The last may repeat. */
  readonly members: readonly AnyType[];
  readonly separator: string;
}

export interface KeyedForm extends AnyType {
  readonly kind: "record" | "map";
  readonly key: AnyType;
  readonly item: AnyType;
  readonly separator: string;
  readonly keyValueSeparator: string;
}

export interface JsonForm extends AnyType {
  readonly kind: "json";
  readonly item: AnyType;
}

export interface GroupForm extends AnyType {
  readonly kind: "group";
  readonly shape: Shape;
  /** Set on a wrapper that changes names: the slot of the group that it wraps. */
  readonly within?: (slot: Slot) => Slot;
}

export interface FamilyForm extends AnyType {
  readonly kind: "family";
  readonly key: AnyType;
  readonly item: AnyType;
}

type CompositeForm =
  ChoiceForm | EitherForm | ListForm | TupleForm | KeyedForm | JsonForm | GroupForm | FamilyForm;

export interface SimpleForm extends AnyType {
  readonly kind: Exclude<Kind, CompositeForm["kind"]>;
}

/** Every type is built as the form of its kind. `Type` cannot say so, as it must be an interface. */
export function formOf(type: AnyType): Form {
  return type as Form;
}

export function shapeOf(type: AnyType): Shape | undefined {
  const form = formOf(type);
  return form.kind === "group" ? form.shape : undefined;
}

/** The values of a literal union or a boolean. */
export function choicesOf(type: AnyType): readonly Literal[] | undefined {
  const form = formOf(type);
  if (form.kind === "boolean") return [true, false];
  return form.kind === "literal" ? form.values : undefined;
}

/** The type of one item of a list, set or tuple. */
export function itemAt(form: ListForm | TupleForm, index: number): AnyType {
  if (form.kind !== "tuple") return form.item;
  return form.members[Math.min(index, form.members.length - 1)] as AnyType;
}
