export interface LoadOptions<T> {
  /** Where variables come from; by default `process.env`. The first to define a name wins. */
  source?: Source | readonly Source[] | undefined;
  /** Goes before every name that is not `@absolute`. */
  prefix?: string | undefined;
  /** Final values for properties that neither the environment nor `@default` gives. */
  defaults?: DeepPartial<T> | undefined;
  /** Leaves missing variables out, and does not report them. */
  partial?: boolean | undefined;
  /** Replaces `JSON.parse` for `@format json`. */
  unmarshal?: ((text: string) => unknown) | undefined;
  /** Called for each variable that got a value, in declaration order. */
  onSet?: ((event: SetEvent) => void) | undefined;
  /** By default, `console.warn`. */
  onWarning?: ((message: string) => void) | undefined;
  /** Prints the usage table, or hands it to a function, before an `EnvError` is thrown. */
  usageOnError?: boolean | ((text: string) => void) | undefined;
}

/** The options of a load that gives a whole `T`. */
export type CompleteLoadOptions<T> = LoadOptions<T> & { partial?: false | undefined };

export type Source = object | ReadonlyMap<string, string> | ((name: string) => string | undefined);

export interface SetEvent {
  name: string;
  path: string;
  /** The parsed value, or "[secret]". */
  value: unknown;
  isDefault: boolean;
}

/** `T` with the properties of every group optional. Lists and built-in objects stay whole. */
export type DeepPartial<T> = unknown extends T
  ? T
  : T extends Indivisible
    ? T
    : { [K in keyof T]?: DeepPartial<T[K]> };

type Indivisible =
  | string
  | number
  | bigint
  | boolean
  | null
  | undefined
  | readonly unknown[]
  | ReadonlySet<unknown>
  | ReadonlyMap<unknown, unknown>
  | ArrayBufferView
  | Date
  | RegExp
  | { href: string; toJSON(): string }
  | ((...args: never[]) => unknown);
