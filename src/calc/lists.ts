import { compareNumbers } from '../units/rounding';

type Measure<Item> = (item: Item) => number;
export type NotEmpty<Item> = readonly [Item, ...Item[]];

/** The item with the greatest measure. Of those that differ only by noise, the first. */
export function maxBy<Item>(items: NotEmpty<Item>, measure: Measure<Item>): Item;
export function maxBy<Item>(items: Iterable<Item>, measure: Measure<Item>): Item | undefined;
export function maxBy<Item>(items: Iterable<Item>, measure: Measure<Item>): Item | undefined {
  let best: Item | undefined;
  let greatest: number | undefined;
  for (const item of items) {
    const value = measure(item);
    if (greatest !== undefined && compareNumbers(value, greatest) <= 0) continue;
    best = item;
    greatest = value;
  }
  return best;
}

/** The item with the least measure. Of those that differ only by noise, the first. */
export function minBy<Item>(items: NotEmpty<Item>, measure: Measure<Item>): Item;
export function minBy<Item>(items: Iterable<Item>, measure: Measure<Item>): Item | undefined;
export function minBy<Item>(items: Iterable<Item>, measure: Measure<Item>): Item | undefined {
  return maxBy(items, (item) => -measure(item));
}

export function sumBy<Item>(items: Iterable<Item>, measure: Measure<Item>): number {
  let sum = 0;
  for (const item of items) sum += measure(item);
  return sum;
}

/** The items in groups of like keys, in the order in which the keys first come. */
export function groupBy<Item, Key>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key,
): Map<Key, [Item, ...Item[]]> {
  const groups = new Map<Key, [Item, ...Item[]]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** `Object.fromEntries` is the faster way to make fewer entries than this, and much the slower for thousands. */
const MANY = 100;

/** A value under each item's name. */
export function recordOf<Item, Value>(
  items: readonly Item[],
  nameOf: (item: Item) => string,
  make: (item: Item) => Value,
): Record<string, Value> {
  if (items.length < MANY)
    return Object.fromEntries(items.map((item) => [nameOf(item), make(item)]));
  // While it has no prototype, `__proto__` is a name like any other.
  const record = Object.create(null) as Record<string, Value>;
  for (let index = 0; index < items.length; index++) {
    const item = items[index] as Item;
    record[nameOf(item)] = make(item);
  }
  return Object.setPrototypeOf(record, Object.prototype) as typeof record;
}

/** A list that the caller knows to have an item, as one, so that its best is never `undefined`. */
export function notEmpty<Item>(items: readonly Item[]): NotEmpty<Item> {
  if (items.length === 0) throw new TypeError('The list is empty');
  return items as NotEmpty<Item>;
}
