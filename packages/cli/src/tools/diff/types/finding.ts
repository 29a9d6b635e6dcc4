import type { Doubt } from "../doubt.js";
import { say, type Message } from "../message.js";

/** One way in which a type has changed. */
export interface Finding {
  readonly breaking: boolean;
  /** Why it only counts as breaking. */
  readonly doubt?: Doubt;
  readonly text: Message;
  /** The keys that lead to it, inside JSON or a list of objects. */
  readonly path?: readonly string[];
  readonly isDefault?: boolean;
}

export function breaks(text: Message): Finding {
  return { breaking: true, text };
}

export function mayBreak(text: Message, doubt: Doubt): Finding {
  return { breaking: true, doubt, text };
}

/** Why it is undecided whether findings are breaking. One that is certain settles it. */
export function doubtIn(findings: readonly Finding[]): Doubt | undefined {
  const harms = findings.filter(({ breaking }) => breaking);
  return harms.every(({ doubt }) => doubt) ? harms[0]?.doubt : undefined;
}

export function widens(text: Message): Finding {
  return { breaking: false, text };
}

export function isBreaking(findings: readonly Finding[]): boolean {
  return findings.some(({ breaking }) => breaking);
}

export function inside(key: string, findings: readonly Finding[]): Finding[] {
  return findings.map((finding) => ({ ...finding, path: [key, ...(finding.path ?? [])] }));
}

export function describeFinding({ path, text }: Finding): Message {
  return path ? say`at ${{ name: path.join(".") }}, ${text}` : text;
}
