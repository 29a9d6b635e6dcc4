// Records a read. If its name is a parameter, the function's calls are the reads, as in `env("NAME")`.
import { ts } from "ts-morph";
import { detached } from "../files/text.js";
import { declare } from "../flow/declarations.js";
import { callsIndirectly, type Key, type Site, type Value } from "../flow/value.js";
import { placeIn } from "../syntax/places.js";
import { itemsOf, listLoopedBy, namesOf, type Part } from "./names.js";
import type { Read } from "./read.js";
import type { Calls, Recorder } from "./recorder.js";
import { atCall, functionId, usesOf, type Use } from "./uses.js";

/** How a name gets to the environment. It outlives its file, so holds no node. */
interface Route {
  readonly recorder: Recorder;
  readonly isInlined?: boolean;
  /** It only asks whether the variable is set. */
  readonly isTest?: boolean;
  /** What the functions on the way put round the name, and do with the value. */
  readonly before?: string;
  readonly after?: string;
  readonly uses?: readonly Use[] | undefined;
  /** Those functions. */
  readonly via?: readonly string[];
}

export function recordRead(key: Key, at: Site, route: Route): void {
  const { flow } = at;
  const names =
    key.text === undefined ? namesOf({ ...key, script: flow.script }, flow) : [[key.text]];
  for (const parts of names) recordName(parts, key.node, at, route);
}

/** A function whose first argument is a name, such as `Deno.env.get`. */
export function readerOf(recorder: Recorder, options: Omit<Route, "recorder"> = {}): Value {
  const state = { isCalled: false, isLost: false };
  return reader(`reader ${JSON.stringify(options)}`, 0, { ...options, recorder }, state);
}

function reader(id: string, index: number, route: Route, state: Calls): Value {
  const lost = (): undefined => void (state.isLost = true);
  return {
    id,
    call(call, flow) {
      state.isCalled = true;
      const spread = call.arguments?.slice(0, index).find(ts.isSpreadElement);
      const node = spread ?? call.arguments?.[index];
      if (!node) return lost();
      const uses = route.uses && atCall(route.uses, route.via?.at(-1), call, flow);
      recordRead({ text: undefined, node }, { node: call, flow }, { ...route, uses });
      return undefined;
    },
    // `["A", "B"].map(env)`
    passed(_, at) {
      const list = index === 0 ? listLoopedBy(at.node) : undefined;
      const names = list && itemsOf({ node: list, script: at.flow.script }, at.flow);
      for (const parts of names ?? []) recordName(parts, at.node, at, route);
      state.isCalled ||= !!names;
      return !!names;
    },
    member: (key) => (callsIndirectly(key) ? lost() : undefined),
    lost,
  };
}

function recordName(written: Part[], key: ts.Node, at: Site, route: Route): void {
  const { recorder, isInlined = false, before = "", after = "", via = [] } = route;
  const { script } = at.flow;
  const parts = [before, ...written, after];
  const gaps = parts.filter((part) => typeof part !== "string");
  const textOf = (some: Part[]): string =>
    detached(some.map((part) => (typeof part === "string" ? part : "*")).join(""));
  const place = placeIn(key, script);
  const uses = !recorder.wantsUses
    ? []
    : route.isTest
      ? [[{ kind: "test" } as const]]
      : usesOf(at, route.uses);
  const read: Read = { name: textOf(parts), isDynamic: gaps.length > 0, isInlined, place, uses };
  const [parameter] = gaps;
  if (!parameter || gaps.length > 1) return recorder.read(read);

  const owner = parameter.parent;
  const id = functionId(owner, at.flow);
  // A function that calls itself reads nothing new, unless it adds to the name.
  if (via.includes(id)) return written.length > 1 ? recorder.read(read) : undefined;
  const gap = parts.indexOf(parameter);
  const next = {
    ...route,
    before: textOf(parts.slice(0, gap)),
    after: textOf(parts.slice(gap + 1)),
    uses,
    via: [...via, id],
  };
  const site = `${id} ${at.node.pos} ${isInlined} ${read.name} ${via[0] ?? ""} ${JSON.stringify(uses)}`;
  const index = owner.parameters.filter(({ name }) => name.getText() !== "this").indexOf(parameter);
  declare(owner, reader(site, index, next, recorder.wrapper(site, read)), at.flow);
}
