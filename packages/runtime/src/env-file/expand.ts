// Substitutes the references in one value of a .env file.
import { Problem } from "../core/errors.js";
import { substitute } from "../core/substitute.js";
import { asWritten, type FileRules, type FileValue, type PlacedAssignment } from "./values.js";

export interface Expansion extends FileValue {
  /** The place where an unset name such as `$Lm2xQ` was dropped: its own, or that of a part. */
  readonly cutAt?: string | undefined;
}

/** What the names in a value mean. */
export interface Context extends FileRules {
  readonly get: (name: string) => Expansion | string | undefined;
  readonly has: (name: string) => boolean;
}

// No message holds a name from the value, since `pa$word` makes one of a password's end.
// Each is one plain string, which a bundler can drop.
const CUT =
  "would be cut short at a dollar sign; put the value in single quotes to keep it whole, or write a reference in braces";
const UNSET_BARE =
  "refers to a variable that is not set; put the value in single quotes to keep it whole, or write a reference in braces";
const UNSET_BRACED =
  "refers to a variable that is not set; set that, give a fallback in the braces, or put the value in single quotes to keep it whole";
const DOUBLED =
  "has two dollar signs in a row, which are read as one; put the value in single quotes to keep it whole, or write a reference in braces";
const ESCAPED_NAME =
  "has \\$ before the name of a variable, which is not substituted; write / for the backslash to substitute it, or put the value in single quotes";

/** The value, and what is doubtful about it. A doubt, like a `Problem`, ends "the value of A …". */
export function expandValue(
  assignment: PlacedAssignment,
  context: Context,
): Expansion & { doubts: Set<string> } {
  const isDeclaredSecret = !!context.isSecret?.(assignment.name);
  const references = new Map<string, FileValue | undefined>();
  const doubts = new Set<string>();
  let { isSecret } = asWritten(assignment, context);
  let cutAt: string | undefined;
  const value = substitute(assignment.value, {
    get(name) {
      const referent = context.get(name);
      if (referent === undefined) return undefined;
      const inner = typeof referent === "string" ? undefined : referent;
      references.set(name, inner);
      isSecret ||= !!inner?.isSecret || !!context.isSecret?.(name);
      cutAt ??= inner?.cutAt;
      return typeof referent === "string" ? referent : referent.value;
    },
    has: context.has,
    onUnset(name, isBraced) {
      if (!isBraced && /[a-z]/.test(name) && /[A-Z]/.test(name)) cutAt = assignment.place;
      doubts.add(isBraced ? UNSET_BRACED : UNSET_BARE);
    },
    onDoubled: () => doubts.add(DOUBLED),
    onEscape(name) {
      if (name && context.has(name)) doubts.add(ESCAPED_NAME);
    },
    explain: (name, message) =>
      isDeclaredSecret || isSecret
        ? "needs a variable that is not set; set that, or put the value in single quotes to keep it whole"
        : `refers to ${name}, which is not set${message && `: ${message}`}`,
    escape: "put the value in single quotes",
  });
  if (cutAt !== undefined && isDeclaredSecret)
    throw new Problem(
      cutAt === assignment.place ? CUT : `is built from that at ${cutAt}, which ${CUT}`,
    );
  return { value, references, doubts, isSecret, cutAt };
}
