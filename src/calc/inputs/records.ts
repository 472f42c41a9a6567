import { KeyList } from '../keys/key-list';
import type { Holder } from '../keys/loops';
import { symbolFor } from './declare';
import { FieldSet, type FieldListener } from './fields';
import type { Reading } from './reading';
import type { Fields, Input, InputForm } from './types';

/** What an input, or a field within one, means. */
export interface InputLabel {
  readonly description: string;
  readonly symbol: string | undefined;
  /** For an object, or a list of them, what each field means. */
  readonly fields: Readonly<Record<string, InputLabel>> | undefined;
}

/** An input as a calculation used it. */
export interface InputRecord extends InputLabel {
  readonly value: unknown;
  /** Whether the caller left it to its default. */
  readonly isDefault: boolean;
  /** For an object or a list, the paths within it that were left to their defaults. */
  readonly defaults: readonly string[] | undefined;
}

export type InputRecords = Readonly<Record<string, InputRecord>>;

const NESTING = new Set(['object', 'variant', 'list', 'record', 'either']);

function fieldsWithin(form: InputForm): Fields[] {
  if (form.kind === 'object') return [form.fields];
  if (form.kind === 'variant') return Object.values(form.cases);
  if (form.kind === 'either') return form.options.flatMap((option) => fieldsWithin(option.form));
  return 'item' in form ? fieldsWithin(form.item.form) : [];
}

function labelOf(key: string, input: Input): InputLabel {
  const entries = fieldsWithin(input.form).flatMap((fields) => Object.entries(fields));
  const labels = entries.map(([name, field]): [string, InputLabel] => {
    // Where the cases of a variant give one key different meanings, none can stand for it.
    const agreed = entries.every(
      ([other, { description }]) => other !== name || description === field.description,
    );
    const label = labelOf(name, field);
    return [name, agreed ? label : { ...label, description: name, symbol: undefined }];
  });
  const isNumeric = input.form.kind === 'quantity' || input.form.kind === 'number';
  return {
    description: input.description,
    symbol: isNumeric ? symbolFor(key, input) : input.symbol,
    fields: labels.length > 0 ? Object.fromEntries(labels) : undefined,
  };
}

/** A calculator's whole input, as it was read. */
export interface ReadInput {
  readonly used: Holder;
  readonly records: Record<string, InputRecord>;
}

interface Entry extends InputLabel {
  readonly key: string;
  readonly nests: boolean;
}

/** Makes the record of each field as it is read. */
class Recorder implements FieldListener {
  readonly records: (InputRecord | undefined)[];

  constructor(
    private readonly entries: readonly Entry[],
    private readonly filled: readonly string[],
  ) {
    this.records = new Array<undefined>(entries.length);
  }

  take(place: number, value: unknown, firstDefault: number): void {
    const { filled } = this;
    const { key, description, symbol, nests, fields } = this.entries[place] as Entry;
    // A default's own path comes after those within it.
    const isDefault = filled.length > firstDefault && filled[filled.length - 1] === key;
    const defaults = nests ? filled.slice(firstDefault, isDefault ? -1 : undefined) : undefined;
    this.records[place] = { description, symbol, value, isDefault, defaults, fields };
  }
}

/** Reads a calculator's whole input, and records each field that has a value. */
export function recordingReader(declared: Fields): (given: unknown, reading: Reading) => ReadInput {
  const set = new FieldSet(declared);
  const list = new KeyList(Object.keys(declared));
  const entries = Object.entries(declared).map(([key, input]) => ({
    key,
    nests: NESTING.has(input.form.kind),
    ...labelOf(key, input),
  }));
  return (given, reading) => {
    const recorder = new Recorder(entries, reading.defaults);
    const used = set.read(given, '', reading, recorder);
    const records = {};
    list.loops().scatter(records, list.keys, recorder.records);
    return { used, records };
  };
}
