import { InputError } from '../../units';
import { once } from '../../units/memoize';
import { recordOf } from '../lists';
import { choiceFinder } from './choice-spelling';
import { declare } from './declare';
import { expectedOf, MOST_ITEMS, oneOfText } from './expected';
import { childPath, fieldsReader, isRecord } from './fields';
import { oneOf } from './plain';
import { Reading } from './reading';
import type {
  Fields,
  GivenFields,
  GivenOf,
  Input,
  InputForm,
  InputOptions,
  Presence,
  PresenceOf,
  UsedFields,
  UsedOf,
} from './types';

// These names keep declaration files small. Spelt out, a nested input would print its fields once
// as given and once as used, at every level.

export type ObjectInput<D extends string, F extends Fields, P extends Presence> = Input<
  D,
  GivenFields<F>,
  UsedFields<F>,
  P
>;

export type VariantInput<
  D extends string,
  Tag extends string,
  C extends Cases,
  P extends Presence,
> = Input<D, GivenVariant<Tag, C>, UsedVariant<Tag, C>, P>;

export type ListInput<D extends string, Item, P extends Presence> = Input<
  D,
  readonly GivenOf<Item>[],
  readonly UsedOf<Item>[],
  P
>;

export type RecordInput<D extends string, Item, P extends Presence> = Input<
  D,
  Named<GivenOf<Item>>,
  Named<UsedOf<Item>>,
  P
>;

export type EitherInput<D extends string, Item, P extends Presence> = Input<
  D,
  GivenOf<Item>,
  UsedOf<Item>,
  P
>;

/** An object with fields of its own. */
export function object<
  Description extends string,
  F extends Fields,
  const Options extends InputOptions<NoInfer<GivenFields<F>>> = object,
>(
  description: Description,
  fields: F,
  options?: Options,
): ObjectInput<Description, F, PresenceOf<Options>> {
  return declare(description, { kind: 'object', fields }, options, () => fieldsReader(fields));
}

type Cases = Readonly<Record<string, Fields>>;

export type GivenVariant<Tag extends string, C extends Cases> = {
  [Name in keyof C]: Readonly<Record<Tag, Name>> & GivenFields<C[Name]>;
}[keyof C];

export type UsedVariant<Tag extends string, C extends Cases> = {
  [Name in keyof C]: Readonly<Record<Tag, Name>> & UsedFields<C[Name]>;
}[keyof C];

/** An object whose other fields depend on one of them, such as `type`. */
export function variant<
  Description extends string,
  Tag extends string,
  C extends Cases,
  const Options extends InputOptions<NoInfer<GivenVariant<Tag, C>>> = object,
>(
  description: Description,
  tag: Tag,
  cases: C,
  options?: Options,
): VariantInput<Description, Tag, C, PresenceOf<Options>> {
  const tagged = Object.entries(cases).map(([name, fields]): [string, Fields] => [
    name,
    { [tag]: oneOf(description, [name]), ...fields },
  ]);
  const form: InputForm = { kind: 'variant', tag, cases: Object.fromEntries(tagged) };
  const readers = once(() => new Map(tagged.map(([name, fields]) => [name, fieldsReader(fields)])));
  const caseOf = choiceFinder(Object.keys(cases));
  return declare(description, form, options, () => (value, path, reading) => {
    if (!isRecord(value)) throw new InputError(path, expectedOf(form), value);
    const name = value[tag] as string;
    const read = readers().get(name) ?? readers().get(caseOf(name, tag) as string);
    if (read) return read(value, path, reading) as UsedVariant<Tag, C>;
    throw new InputError(childPath(path, tag), oneOfText(Object.keys(cases)), value[tag]);
  });
}

export interface CollectionOptions<Given> extends InputOptions<Given> {
  /** The least number of items: 1 unless stated. */
  readonly fewest?: number;
  /** The greatest number of items: 100,000 unless stated. */
  readonly most?: number;
}

function collection(
  kind: 'list' | 'record',
  item: Input,
  { fewest = 1, most = MOST_ITEMS }: CollectionOptions<unknown> = {},
): { form: InputForm; requireCount: (count: number, value: unknown, path: string) => void } {
  const form: InputForm = { kind, item, fewest, most };
  const requireCount = (count: number, value: unknown, path: string): void => {
    if (count >= fewest && count <= most) return;
    const reason = count > most ? `the most that it takes is ${most}` : undefined;
    throw new InputError(path, expectedOf(form), value, reason);
  };
  return { form, requireCount };
}

/** A list of like items. */
export function list<
  Description extends string,
  Item extends Input,
  const Options extends CollectionOptions<readonly NoInfer<GivenOf<Item>>[]> = object,
>(
  description: Description,
  item: Item,
  options?: Options,
): ListInput<Description, Item, PresenceOf<Options>> {
  const { form, requireCount } = collection('list', item, options);
  return declare(description, form, options, (symbol) => {
    const read = item.reader(item.symbol ?? symbol);
    return (value, path, reading) => {
      if (!Array.isArray(value)) throw new InputError(path, expectedOf(form), value);
      requireCount(value.length, value, path);
      const items: UsedOf<Item>[] = [];
      for (let index = 0; index < value.length; index++) {
        items.push(reading.part(read, value[index], `${path}[${index}]`) as UsedOf<Item>);
      }
      return items;
    };
  });
}

type Named<Value> = Readonly<Record<string, Value>>;

/** Like items under names that the caller chooses, such as load cases. */
export function record<
  Description extends string,
  Item extends Input,
  const Options extends CollectionOptions<Named<NoInfer<GivenOf<Item>>>> = object,
>(
  description: Description,
  item: Item,
  options?: Options,
): RecordInput<Description, Item, PresenceOf<Options>> {
  const { form, requireCount } = collection('record', item, options);
  return declare(description, form, options, (symbol) => {
    const read = item.reader(item.symbol ?? symbol);
    return (value, path, reading) => {
      if (!isRecord(value)) throw new InputError(path, expectedOf(form), value);
      // Inherited entries count, as an object's inherited fields do.
      const names: string[] = [];
      for (const name in value) names.push(name);
      requireCount(names.length, value, path);
      return recordOf(
        names,
        String,
        (name) => reading.part(read, value[name], childPath(path, name)) as UsedOf<Item>,
      );
    };
  });
}

/** The first of several forms that the value fits, such as a length or the word `'auto'`. */
export function either<
  Description extends string,
  const Items extends readonly Input[],
  const Options extends InputOptions<NoInfer<GivenOf<Items[number]>>> = object,
>(
  description: Description,
  items: Items,
  options?: Options,
): EitherInput<Description, Items[number], PresenceOf<Options>> {
  const form: InputForm = { kind: 'either', options: items };
  return declare(description, form, options, (symbol) => {
    const readers = items.map((item) => item.reader(symbol));
    return (value, path, reading) => {
      const refusals: InputError[] = [];
      for (const read of readers) {
        const attempt = new Reading();
        try {
          const used = read(value, path, attempt) as UsedOf<Items[number]>;
          reading.add(attempt);
          return used;
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
          refusals.push(error);
        }
      }
      // A fault inside the value shows which form was meant, and says more.
      const meant = readers[refusals.findIndex((refusal) => refusal.path !== path)];
      if (meant) return meant(value, path, reading) as UsedOf<Items[number]>;
      const reason = refusals.find((refusal) => refusal.reason)?.reason;
      throw new InputError(path, expectedOf(form), value, reason);
    };
  });
}
