import type { Sheet, Step, Term } from '../../calc';
import { finiteRows } from '../../calc/finite';
import type { Section } from './section';

/** Prints the properties that a check uses. Each section's table is made once. */
export function propertiesShower<Shape extends Section>(
  propertiesOf: (section: Shape) => readonly Term[],
): (sheet: Sheet, section: Shape) => void {
  const tables = new WeakMap<Section, Step>();
  return (sheet, section) => {
    let table = tables.get(section);
    if (!table) {
      const properties = propertiesOf(section);
      const columns = properties.map(({ symbol }) => symbol);
      const rows = finiteRows([properties], section.designation, 'B4');
      // Not by `sheet.table`: once Node has seen its tables last, it puts them all in the old heap.
      table = { kind: 'table', description: section.designation, clause: 'B4', columns, rows };
      tables.set(section, table);
    }
    sheet.repeat(table);
  };
}
