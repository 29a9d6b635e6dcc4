// The ConfigMaps and Secrets that a container refers to.
import type { Value } from "../container.js";
import type { Context } from "../context.js";
import { namespacesOf, type KubernetesObject } from "./objects.js";
import { MAKERS, secretMadeBy } from "./secret-makers.js";
import { warnOfLookalike } from "./slips.js";
import { dataOf, refuseTemplate } from "./values.js";

export interface Reference {
  readonly kind: string;
  readonly name: string;
  readonly place: string;
}

export interface Source {
  readonly values: ReadonlyMap<string, Value>;
  /** What may hold more keys than `values`, and was not seen: all of the object, or the rest. */
  readonly absent?: string | undefined;
}

/** An object, under the kind and name by which a container finds it. */
export interface Provider {
  readonly kind: string;
  readonly name: string;
  readonly object: KubernetesObject;
}

export class Sources {
  readonly #providers: readonly Provider[];
  readonly #workload: KubernetesObject;
  readonly #context: Context;
  readonly #known = new Map<string, Source>();
  readonly #used = new Set<KubernetesObject>();
  /** The first reference to each object that is not there. */
  readonly #lost: Reference[] = [];

  constructor(objects: readonly KubernetesObject[], workload: KubernetesObject, context: Context) {
    this.#providers = objects.flatMap((object) => {
      const made = secretMadeBy(object);
      if (made) return { kind: "Secret", name: made, object };
      return object.group ? [] : { kind: object.kind, name: object.name, object };
    });
    this.#workload = workload;
    this.#context = context;
  }

  find(reference: Reference): Source {
    refuseTemplate(reference.name, reference.place);
    const label = `${reference.kind} ${reference.name}`;
    const known = this.#known.get(label);
    if (known) return known;
    const objects = this.#objectsFor(reference);
    for (const object of objects) this.#used.add(object);
    if (!objects.length) this.#lost.push(reference);
    const source = this.#read(label, objects);
    this.#known.set(label, source);
    return source;
  }

  /** Once all references are known, since an object that one of them finds is no slip of another. */
  warnOfLost(): void {
    const spare = this.#providers.filter(({ object }) => !this.#used.has(object));
    for (const reference of this.#lost)
      warnOfLookalike(reference, spare, this.#workload, this.#context.warn);
  }

  /** The nearest last. */
  #objectsFor({ kind, name }: Reference): KubernetesObject[] {
    const named = this.#providers.flatMap((each) =>
      each.kind === kind && each.name === name ? each.object : [],
    );
    return namespacesOf(this.#workload)
      .reverse()
      .flatMap((namespace) => named.filter((each) => each.namespace === namespace));
  }

  #read(label: string, objects: readonly KubernetesObject[]): Source {
    const plain = objects.findLast(({ group }) => !group);
    const values = plain ? dataOf(plain, this.#context) : new Map<string, Value>();
    let isWhole = !!plain;
    let isOpen = false;
    for (const { group, kind, name, node } of objects) {
      const made = MAKERS.get(group)?.read(node);
      if (!made) continue;
      const unknown = `only the cluster has the values of ${kind} ${name}`;
      for (const [key, place] of made.keys)
        values.set(key, { text: "", place, isSecret: true, unknown });
      isWhole ||= !made.isPatch;
      isOpen ||= made.isOpen;
    }
    if (isWhole && !isOpen) return { values };
    return { values, absent: values.size ? `the rest of ${label}` : label };
  }
}
