/** Why a change could not be decided. Each follows "envgen could not decide whether this is safe, as". */
export const DOUBTS = {
  search: "the rules are too entangled to search",
  guess: "a rule depends on what a reference or a parser gives",
  code: "it runs none of the application's code",
  types: "it cannot tell which texts both types take",
  deployment: "the default depends on a file or a variable of the deployment",
} as const;

export type Doubt = keyof typeof DOUBTS;
