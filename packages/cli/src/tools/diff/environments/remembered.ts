import type { Ask, Question } from "./solver.js";

/** A decision tree: either a result, or the next question and a subtree for each answer. */
interface Tree<Result> {
  leaf?: { readonly result: Result };
  question?: Question;
  readonly subtrees: Map<unknown, Tree<Result>>;
}

/** Computes a result once for each key and each series of answers. */
export function remembered<Key, Result>(
  compute: (key: Key, ask: Ask) => Result,
): (key: Key, ask: Ask) => Result {
  const trees = new Map<unknown, Tree<Result>>();
  return (key, ask) => {
    let tree = subtree(trees, key);
    while (tree.question) tree = subtree(tree.subtrees, ask(tree.question));
    if (tree.leaf) return tree.leaf.result;

    tree = subtree(trees, key);
    const asked = new Set<Question>();
    const result = compute(key, (question) => {
      const answer = ask(question);
      if (asked.has(question)) return answer;
      asked.add(question);
      tree.question = question;
      tree = subtree(tree.subtrees, answer);
      return answer;
    });
    tree.leaf = { result };
    return result;
  };
}

function subtree<Result>(trees: Map<unknown, Tree<Result>>, key: unknown): Tree<Result> {
  const tree = trees.get(key) ?? { subtrees: new Map() };
  trees.set(key, tree);
  return tree;
}
