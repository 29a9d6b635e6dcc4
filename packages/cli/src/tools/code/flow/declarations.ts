// A value's way into a variable, a pattern, a function, a class or an object.
import { ts } from "ts-morph";
import {
  dottedName,
  hasModifier,
  isBinary,
  keyText,
  unwrapped,
  withWrappers,
} from "../syntax/nodes.js";
import { declarationOf, referencesTo, usesOfGlobal } from "../syntax/scopes.js";
import { followIntoMarkup } from "./markup.js";
import { holding, memberOf, returning, type Flow, type Value } from "./value.js";

export function bindTarget(written: ts.Node, value: Value, flow: Flow): void {
  const target = unwrapped(written);
  if (ts.isIdentifier(target)) return bindName(target, value, flow);
  if (ts.isPropertyAccessExpression(target)) return assignProperty(target, value, flow);
  if (ts.isObjectBindingPattern(target))
    for (const part of target.elements)
      bindPart(part, part.dotDotDotToken ? undefined : (part.propertyName ?? part.name), part.name);
  else if (ts.isObjectLiteralExpression(target))
    for (const part of target.properties)
      if (ts.isSpreadAssignment(part)) bindPart(part, undefined, part.expression);
      else bindPart(part, part.name, ts.isPropertyAssignment(part) ? part.initializer : part.name);
  else value.lost({ node: target, flow });

  /** With no name, it is the rest. */
  function bindPart(node: ts.Node, name: ts.Node | undefined, into: ts.Node): void {
    const key = name && {
      text: keyText(name),
      node: ts.isComputedPropertyName(name) ? name.expression : name,
    };
    flow.bind(into, key ? memberOf(value, key, { node, flow }) : value);
  }
}

/** Says that a function or a class, of whichever syntax, is a value. */
export function declare(
  node: ts.SignatureDeclaration | ts.ClassLikeDeclaration,
  value: Value,
  flow: Flow,
): void {
  if (ts.isConstructorDeclaration(node)) return declare(node.parent, value, flow);
  if (ts.isMethodDeclaration(node) || ts.isAccessor(node))
    return putInto(node, node.name, value, flow);
  // A decorator hands the class to a framework.
  if (ts.canHaveDecorators(node) && ts.getDecorators(node)) value.lost({ node, flow });
  if (node.name) flow.bind(node.name, value);
  if (ts.isExpression(node)) flow.follow(node, value);
  else if (hasModifier(node, "default")) flow.export("default", value);
}

/** Says that the object or class round `member` has a value under `name`. */
export function putInto(member: ts.Node, name: ts.Node, value: Value, flow: Flow): void {
  const owner = member.parent;
  const key = keyText(name);
  const { parent } = withWrappers(owner);
  const isModule = isBinary(parent, "=") && dottedName(parent.left) === "module.exports";
  if (key === undefined || (value.isLostInObjects && !isModule))
    return value.lost({ node: name, flow });
  const holder = holding(key, value);
  for (const self of flow.script.named("this"))
    if (memberRound(self)?.parent === owner) flow.follow(self, holder);
  if (!ts.isClassLike(owner)) flow.follow(owner, holder);
  else declare(owner, hasModifier(member, "static") ? holder : returning(holder), flow);
}

function bindName(name: ts.Identifier, value: Value, flow: Flow): void {
  const declaration = declarationOf(name);
  if (!declaration) return value.lost({ node: name, flow });
  if (declaration !== name) return flow.bind(declaration, value);
  for (const reference of referencesTo(name, flow.script)) flow.follow(reference, value);
  followIntoMarkup(name, value, flow);
  // The text that `eval` runs sees the names round it.
  if (value.isLostInObjects)
    for (const node of usesOfGlobal("eval", flow.script)) value.lost({ node, flow });
  const { parent } = name;
  if (ts.isParameter(parent) && ts.isParameterPropertyDeclaration(parent, parent.parent))
    putInto(parent.parent, name, value, flow);
  const flags = ts.getCombinedModifierFlags(parent as ts.Declaration);
  if (!(flags & ts.ModifierFlags.Export) || flags & ts.ModifierFlags.Default) return;
  if (ts.findAncestor(name, ts.isModuleBlock)) value.lost({ node: name, flow });
  else flow.export(name.text, value);
}

function assignProperty(target: ts.PropertyAccessExpression, value: Value, flow: Flow): void {
  const object = unwrapped(target.expression);
  const member = object.kind === ts.SyntaxKind.ThisKeyword ? memberRound(object) : undefined;
  const holder = holding(target.name.text, value);
  if (dottedName(target) === "module.exports") exportWhole(value, flow);
  else if (/^(module\.)?exports$/.test(dottedName(object))) exportWhole(holder, flow);
  else if (member) putInto(member, target.name, value, flow);
  else if (ts.isIdentifier(object) && !value.isLostInObjects) flow.bind(object, holder);
  else value.lost({ node: target, flow }, target.name.text);
}

/** A CommonJS module can read its own exports. */
function exportWhole(value: Value, flow: Flow): void {
  flow.export(undefined, value);
  for (const use of usesOfGlobal("exports", flow.script)) flow.follow(use, value);
  for (const { parent } of usesOfGlobal("module", flow.script))
    if (dottedName(parent) === "module.exports") flow.follow(parent, value);
}

/** The method or property whose object `this` is. */
function memberRound(self: ts.Node): ts.Node | undefined {
  const found = ts.findAncestor(
    self,
    (node) => ts.isClassElement(node) || (ts.isFunctionLike(node) && !ts.isArrowFunction(node)),
  );
  if (found && ts.isPropertyAssignment(found.parent)) return found.parent;
  return found && ts.isClassElement(found) ? found : undefined;
}
