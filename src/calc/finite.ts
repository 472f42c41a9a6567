import { ScopeError } from './scope-error';
import type { TableStep } from './steps';

/** Stops a NaN or an overflow where it arises, so that none reaches a check. */
export function finite(value: number, what: string, clause: string): number {
  if (Number.isFinite(value)) return value;
  throw new ScopeError(clause, `${what} has no finite value for these inputs`);
}

export type Rows = TableStep['rows'];

export function finiteRows(rows: Rows, what: string, clause: string): Rows {
  for (const row of rows) {
    for (const cell of row) {
      if (typeof cell !== 'string')
        finite(typeof cell === 'number' ? cell : cell.base, what, clause);
    }
  }
  return rows;
}
