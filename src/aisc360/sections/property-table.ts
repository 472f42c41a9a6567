import type { Sheet, Step, Term } from '../../calc';
import { finiteRows } from '../../calc/finite';
import type { Section } from './section';

/**
 * Frozen, since many results hold it. It is not made by `sheet.table`: Node would learn that what is
 * made there lives long, and put every later table in the old heap, where it is slow to collect.
 */
function tableOf({ designation }: Section, properties: readonly Term[]): Step {
  return Object.freeze({
    kind: 'table',
    description: designation,
    clause: 'B4',
    columns: Object.freeze(properties.map(({ symbol }) => symbol)),
    rows: Object.freeze(finiteRows([Object.freeze(properties)], designation, 'B4')),
  });
}

/** Gives a function that prints the properties that a check uses. Each section's table is made once. */
export function propertyTable<Shape extends Section>(
  propertiesOf: (section: Shape) => readonly Term[],
): (sheet: Sheet, section: Shape) => void {
  const tables = new WeakMap<Section, Step>();
  return (sheet, section) => {
    let table = tables.get(section);
    if (!table) tables.set(section, (table = tableOf(section, propertiesOf(section))));
    sheet.reuseStep(table);
  };
}
