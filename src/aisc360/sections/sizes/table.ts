import { parseNumber } from '../../../units/parse';

export const MM_PER_INCH = 25.4;

/** One entry of a size table, with the head of its line. Both are split into words. */
export interface Entry {
  readonly head: readonly string[];
  readonly words: readonly string[];
}

/** Reads lines of the form `head: entry; entry`: all of them, or those that open with one word. */
export function entriesOf(table: string, opening?: string): Entry[] {
  return table
    .trim()
    .split('\n')
    .filter((line) => opening === undefined || line.startsWith(`${opening} `))
    .flatMap((line) => {
      const [head = '', entries = ''] = line.split(': ');
      return entries
        .split('; ')
        .map((entry) => ({ head: head.split(' '), words: entry.split(' ') }));
    });
}

/** The sizes in text such as `3-1/2X1/4`. */
export const sizesIn = (text: string): number[] => text.split('X').map(parseNumber);

/** A size as designations write it: `3-1/2`, or a decimal where no fraction of 64 fits. */
export function fraction(size: number): string {
  const [whole, part] = [Math.floor(size), size % 1];
  const below = [2, 4, 8, 16, 32, 64].find((parts) => Number.isInteger(part * parts));
  if (part === 0 || below === undefined) return `${size}`;
  return `${whole > 0 ? `${whole}-` : ''}${part * below}/${below}`;
}
