/** The globals that the runtime uses. It declares them itself, to compile without any `@types`. */
interface Host {
  process?: {
    env?: Record<string, string | undefined>;
    exit?: (status: number) => never;
    getBuiltinModule?: (id: string) => unknown;
  };
  console: Record<"warn" | "error", (message: string) => void>;
  URL: new (text: string) => { href: string; protocol: string; host: string; pathname: string };
  TextDecoder: new (
    label: string,
    options: { fatal: boolean },
  ) => { decode(b: Uint8Array): string };
  Buffer?: { from(bytes: Uint8Array): Uint8Array };
  atob(text: string): string;
  btoa(text: string): string;
}

// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-assertion -- needed where no types declare them
export const host: Host = globalThis as object as Host;
