// Text that stands for a secret until an injector replaces it.
import type { Value } from "./container.js";

const INJECTORS: readonly (readonly [injector: string, placeholder: RegExp])[] = [
  // `vault:8200` is a host and a port.
  [
    "Vault's webhook",
    /^(>>)?(vault|bao):(login$|v\d+:|(?!\d+[/#])[^\s#]+#)|\$\{(>>)?(vault|bao):[^\s#{}]+#/,
  ],
  ["Argo CD's Vault plugin", /<path:[^\s#<>]+#[^<>\n]+>/],
  ["1Password", /^op:\/\/[^/]+\/[^/]+\/./],
  ["vals", /^(secret)?ref\+[a-z\d]+:\/\//],
  ["Azure Key Vault's injector", /^[\w-]+@azurekeyvault(\?|$)/],
];

/** Makes a value unknown if it has such a placeholder. */
export function unlessInjected(value: Value): Value {
  const [injector] = INJECTORS.find(([, placeholder]) => placeholder.test(value.text)) ?? [];
  return injector && !value.unknown
    ? { ...value, unknown: `it is a placeholder for ${injector}` }
    : value;
}
