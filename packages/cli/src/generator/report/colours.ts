type Colours = ReturnType<typeof import("picocolors").createColors>;

/** The real one. `validate` replaces it with the environment that it checks. */
const { env } = process;

/** Colour is for terminals only. */
export async function coloursFor(stream: NodeJS.WriteStream | undefined): Promise<Colours> {
  const { createColors } = await import("picocolors");
  return createColors(!!stream?.isTTY && !env.NO_COLOR && env.TERM !== "dumb");
}
