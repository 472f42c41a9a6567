export type Holder = Record<string, unknown>;

type Keys = readonly string[];

/** The loops over an object's keys that every call of a calculator makes. */
export interface KeyLoops {
  readonly copy: (holder: Holder) => Holder;
  /** The value of each key. */
  readonly gather: (holder: Holder, keys: Keys) => unknown[];
  /** Gives each key the value at its place, unless there is none. */
  readonly scatter: (holder: Holder, keys: Keys, values: readonly unknown[]) => void;
  /** Gives each key the value that it has in `source`. */
  readonly assign: (holder: Holder, keys: Keys, source: Holder) => void;
}

export const keyLoops: KeyLoops = {
  copy: (holder) => ({ ...holder }),
  gather: (holder, keys) => keys.map((key) => holder[key]),
  scatter(holder, keys, values) {
    keys.forEach((key, place) => {
      if (values[place] !== undefined) holder[key] = values[place];
    });
  },
  assign(holder, keys, source) {
    for (const key of keys) holder[key] = source[key];
  },
};
