import { InputError } from '../../units';
import { builtInKind } from '../../units/input-error';
import { KeyList } from '../keys/key-list';
import type { Holder } from '../keys/loops';
import { didYouMean } from '../suggest';
import { symbolFor } from './declare';
import { expectedOf } from './expected';
import type { Reading } from './reading';
import type { Fields, Input, Reader, UsedFields } from './types';

/** A Map, a Date or a Promise has no keys, so it would pass for an object with nothing given. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && builtInKind(value) === undefined;
}

export const childPath = (path: string, key: string): string => (path ? `${path}.${key}` : key);

/** One declared field of an object. */
class Field {
  private readonly read: Reader<unknown>;
  /** Whether leaving it out calls for nothing at all. */
  readonly isSilent: boolean;
  /** The default of a choice or a flag, once it has been read. */
  private settled: unknown;

  constructor(
    private readonly key: string,
    private readonly input: Input,
  ) {
    this.read = input.reader(symbolFor(key, input));
    this.isSilent = input.presence === 'optional' && !input.assumes;
    this.settled = undefined;
  }

  /** `path` is that of the object. */
  stated(value: unknown, path: string, reading: Reading): unknown {
    return reading.part(this.read, value, childPath(path, this.key));
  }

  leftOut(given: Holder, used: Holder, outerPath: string, reading: Reading): unknown {
    const { input } = this;
    const path = childPath(outerPath, this.key);
    if (input.assumes) reading.assumed.push({ path, assumption: input.assumes, given, used });
    if (input.presence === 'required') {
      const expected = `${expectedOf(input.form)} (${input.description})`;
      reading.refuse(new InputError(path, expected, undefined));
    }
    if (input.presence !== 'defaulted') return undefined;
    const value = this.settled ?? this.readDefault(path, reading);
    reading.defaults.push(path);
    return value;
  }

  private readDefault(path: string, reading: Reading): unknown {
    const value = this.read(this.input.default, path, reading);
    const { kind } = this.input.form;
    if (kind === 'choice' || kind === 'flag') this.settled = value;
    return value;
  }
}

/** Hears of each field that has a value, and of where its defaults start among the reading's. */
export interface FieldListener {
  take(place: number, value: unknown, firstDefault: number): void;
}

/** An object with exactly these fields. */
export class FieldSet {
  private readonly fields: readonly Field[];
  private readonly list: KeyList;
  /** A copy of one template keeps every result in one hidden class, which makes it fast to read. */
  private readonly template: Holder;
  /** The keys that were given last time, in their order, which need no second look. */
  private readonly lastKeys: string[] = [];

  constructor(private readonly declared: Fields) {
    this.list = new KeyList(Object.keys(declared));
    this.fields = Object.entries(declared).map(([key, input]) => new Field(key, input));
    this.template = Object.fromEntries(this.list.keys.map((key) => [key, undefined]));
  }

  read(given: unknown, path: string, reading: Reading, listener?: FieldListener): Holder {
    if (!isRecord(given)) {
      const expected = expectedOf({ kind: 'object', fields: this.declared });
      throw new InputError(path || 'input', expected, given);
    }
    this.refuseOtherKeys(given, path, reading);
    const { fields, list } = this;
    const loops = list.loops();
    const used = loops.copy(this.template);
    const values = loops.gather(given, list.keys);
    for (let place = 0; place < fields.length; place++) {
      const field = fields[place] as Field;
      let value = values[place];
      if (value === undefined && field.isSilent) continue;
      const firstDefault = reading.defaults.length;
      values[place] = value =
        value === undefined
          ? field.leftOut(given, used, path, reading)
          : field.stated(value, path, reading);
      if (value !== undefined) listener?.take(place, value, firstDefault);
    }
    loops.scatter(used, list.keys, values);
    return used;
  }

  private refuseOtherKeys(given: Holder, path: string, reading: Reading): void {
    const { lastKeys } = this;
    const { keys } = this.list;
    let place = 0;
    for (const key in given) {
      if (place < lastKeys.length && key === lastKeys[place]) place++;
      else if (keys.includes(key)) lastKeys[place++] = key;
      else {
        const expected = `one of the keys ${keys.join(', ')}`;
        reading.refuse(new InputError(childPath(path, key), expected, key, didYouMean(key, keys)));
      }
    }
  }
}

/** Reads an object with exactly these fields. The empty path is a calculator's whole input. */
export function fieldsReader<F extends Fields>(fields: F): Reader<UsedFields<F>> {
  // Most of the objects that an input may hold are never given.
  let set: FieldSet | undefined;
  return (given, path, reading) =>
    (set ??= new FieldSet(fields)).read(given, path, reading) as UsedFields<F>;
}
