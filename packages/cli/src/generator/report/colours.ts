type Colours = ReturnType<typeof import("picocolors").createColors>;

/** Colour is for terminals only. */
export async function coloursFor(stream: NodeJS.WriteStream | undefined): Promise<Colours> {
  const { createColors } = await import("picocolors");
  return createColors(!!stream?.isTTY && !process.env.NO_COLOR && process.env.TERM !== "dumb");
}
