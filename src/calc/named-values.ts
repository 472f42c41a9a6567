import { KeyList } from './keys/key-list';
import type { Holder } from './keys/loops';

/** A calculator returns one set of names, or a few. */
const MOST_KEPT = 4;

/** The names of some values in their order, and which of them are functions. */
interface Names {
  readonly list: KeyList;
  readonly areMethods: readonly boolean[];
  readonly methods: readonly string[];
}

function areNamed(values: Holder, { list: { keys }, areMethods }: Names): boolean {
  let place = 0;
  for (const key in values) {
    if (place === keys.length || key !== keys[place]) return false;
    if ((typeof values[key] === 'function') !== areMethods[place++]) return false;
  }
  return place === keys.length;
}

/** Adds a calculator's named values to its results. */
export class ValuesAdder {
  private readonly kept: Names[] = [];

  constructor(
    private readonly title: string,
    private readonly reserved: ReadonlySet<string>,
  ) {}

  add(result: Holder, values: Holder): void {
    const { list, methods } = this.namesOf(values);
    list.loops().assign(result, list.keys, values);
    // `structuredClone` refuses an object that lists a function.
    for (const key of methods) Object.defineProperty(result, key, { enumerable: false });
  }

  private namesOf(values: Holder): Names {
    for (const names of this.kept) if (areNamed(values, names)) return names;
    const keys: string[] = [];
    for (const key in values) keys.push(key);
    const taken = keys.find((key) => this.reserved.has(key));
    if (taken) throw new TypeError(`${this.title} cannot name a value "${taken}"`);
    const areMethods = keys.map((key) => typeof values[key] === 'function');
    const methods = keys.filter((_, place) => areMethods[place]);
    const names = { list: new KeyList(keys), areMethods, methods };
    if (this.kept.length < MOST_KEPT) this.kept.push(names);
    return names;
  }
}
