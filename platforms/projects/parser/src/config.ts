export function parseRatio(text: string): number {
  const match = /^(\d+):(\d+)$/.exec(text);
  if (!match) throw new Error("wanted a ratio such as 16:9");
  return Number(match[1]) / Number(match[2]);
}

export interface Config {
  /** @parser parseRatio */
  ratio: number;
}
