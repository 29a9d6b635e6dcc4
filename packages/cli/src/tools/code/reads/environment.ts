// The environment, and the globals and modules that lead to it.
import { ts } from "ts-morph";
import type { Export } from "../flow/imports.js";
import { type Call, type Flow, type Key, type Site, type Value } from "../flow/value.js";
import { dottedName } from "../syntax/nodes.js";
import { placeIn } from "../syntax/places.js";
import { declarationOf, usesOfGlobal } from "../syntax/scopes.js";
import { resolved } from "./constants.js";
import { passedOnAt } from "./gaps.js";
import type { Recorder } from "./recorder.js";
import { readerOf, recordRead } from "./wrappers.js";

/** The options that take a whole environment, for a child process or for a loader. */
const TAKES_ALL = /^(?:env|source)$/;

export interface Environments {
  readonly start: (flow: Flow) => void;
  readonly builtIn: (specifier: string) => Export[];
}

export function environments(recorder: Recorder): Environments {
  const env = environment(recorder, false);
  const deno = quiet("Deno.env", {
    get: readerOf(recorder),
    has: readerOf(recorder, { isTest: true }),
    toObject: { id: "toObject", call: () => env, lost: () => undefined },
  });
  const process = quiet("process", { env });
  const globals = { process, Bun: process, Deno: quiet("Deno", { env: deno }) };
  const top = quiet("globalThis", globals);
  const starts = Object.entries({
    ...globals,
    globalThis: top,
    global: top,
    window: top,
    self: top,
  });
  const meta = quiet("import.meta", { env: environment(recorder, true) });
  return {
    start(flow) {
      if (!flow.script.text.includes("env")) return;
      for (const [name, value] of starts)
        for (const use of usesOfGlobal(name, flow.script)) flow.follow(use, value);
      for (const { parent } of flow.script.named("meta"))
        if (ts.isMetaProperty(parent)) flow.follow(parent, meta);
    },
    builtIn: (specifier) =>
      /^(?:(?:node:)?process|bun)$/.test(specifier) ? [{ key: undefined, value: process }] : [],
  };
}

/** An object that has other uses too, so that passing it on says nothing. */
export function quiet(id: string, members: Readonly<Record<string, Value>>): Value {
  const byKey = new Map<string | undefined, Value>(Object.entries(members));
  return { id, member: ({ text }) => byKey.get(text), lost: () => undefined };
}

function environment(recorder: Recorder, isInlined: boolean): Value {
  const test = readerOf(recorder, { isInlined, isTest: true });
  const read = (key: Key, at: Site, isTest = false): undefined =>
    void recordRead(key, at, { recorder, isInlined, isTest });
  const self: Value = {
    id: isInlined ? "import.meta.env" : "env",
    member(key, at) {
      if (key.text === "hasOwnProperty") return test;
      const { parent } = at.node;
      const isMethod = ts.isCallExpression(parent) && parent.expression === at.node;
      return isMethod ? undefined : read(key, at);
    },
    has: (key, at) => read(key, at, true),
    passed(call, { node: argument, flow }) {
      const callee = dottedName(call.expression);
      const node = call.arguments?.[1];
      if (node && /^(?:Object\.hasOwn|Reflect\.(?:has|get)|.*\.hasOwnProperty\.call)$/.test(callee))
        read({ text: undefined, node }, { node: call, flow }, callee !== "Reflect.get");
      else if (callee === "Object.assign") flow.follow(call, self);
      else {
        const parameter = parameterFor(argument, call, flow);
        if (!parameter) return false;
        flow.bind(parameter.name, self);
      }
      return true;
    },
    lost(at, key = "") {
      if (at && !TAKES_ALL.test(key) && !isInOption(at.node))
        recorder.gap(passedOnAt(placeIn(at.node, at.flow.script)));
    },
  };
  return self;
}

/** As in `source: [files, process.env]`. */
function isInOption({ parent }: ts.Node): boolean {
  if (!ts.isArrayLiteralExpression(parent) || !ts.isPropertyAssignment(parent.parent)) return false;
  return TAKES_ALL.test(parent.parent.name.getText());
}

/** The parameter that takes an argument, if the function is in the same file. */
function parameterFor(
  argument: ts.Node,
  call: Call,
  flow: Flow,
): ts.ParameterDeclaration | undefined {
  const { node, script } = resolved({ node: call.expression, script: flow.script }, flow);
  const callee = ts.isIdentifier(node) ? declarationOf(node)?.parent : node;
  if (script !== flow.script || !callee || !ts.isFunctionLike(callee)) return undefined;
  const parameter = callee.parameters[call.arguments?.findIndex((each) => each === argument) ?? -1];
  return "body" in callee && callee.body && !parameter?.dotDotDotToken ? parameter : undefined;
}
