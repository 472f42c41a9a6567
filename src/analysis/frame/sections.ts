import type { Sheet } from '../../calc';
import { formatNumber } from '../../units';
import type { FrameInputs } from './inputs';

/** E over G is 2 to 3 for metals and concrete, and about 16 for wood. */
const MODULUS_RATIO = [2, 25] as const;
/** √(Ix·Iy)/A² is 1/4π for a solid round, which is the least possible, and 8 for a tube with D/t of 200. */
const SPREAD = [0.075, 12] as const;
/** J is at most the polar moment Ix + Iy, but tables round all three. */
const MOST_J = 1.05;
/** Thin open shapes have at least 0.4 of the A⁴/40(Ix + Iy) of a solid one. */
const LEAST_J = 0.25 / 40;

const isOutside = (value: number, [low, high]: readonly [number, number]): boolean =>
  value < low || value > high;

/** Sections come in every size, so a slip in one property shows only against the others. */
export function warnOfOddSections(sheet: Sheet, sections: FrameInputs['sections']): void {
  for (const [name, { E, G, A, Ix, Iy, J }] of Object.entries(sections)) {
    if (G && isOutside(E.base / G.base, MODULUS_RATIO)) {
      const ratio = formatNumber(E.base / G.base);
      sheet.warn(
        `In section ${name}, E is ${ratio} times G, which suits no usual material. Check their units.`,
        'inconsistent-section',
      );
    }
    if (!Ix || !Iy) continue;
    const exceedsPolar = (J?.base ?? 0) > MOST_J * (Ix.base + Iy.base);
    const isLimp = !!J && J.base < (LEAST_J * A.base ** 4) / (Ix.base + Iy.base);
    if (exceedsPolar || isLimp || isOutside(Math.sqrt(Ix.base * Iy.base) / A.base ** 2, SPREAD)) {
      sheet.warn(
        `In section ${name}, A, Ix, Iy and J do not suit one real shape. Check their units.`,
        'inconsistent-section',
      );
    }
  }
}

/** A tie's length over √A runs from that of a stout bar to that of a fine wire. */
const TIE_SLENDERNESS = [20, 4000] as const;

/** A tie has no inertia to hold its area against, but it has a length. */
export function warnOfOddTies(sheet: Sheet, { nodes, members, sections }: FrameInputs): void {
  const odd = new Set<string>();
  const bars = Object.values(members).filter(({ type }) => type !== 'frame');
  for (const { type, start, end, section } of bars) {
    const [from, to, { A, Ix } = {}] = [nodes[start], nodes[end], sections[section]];
    if (!from || !to || !A || Ix) continue;
    const length = Math.hypot(...(['x', 'y', 'z'] as const).map((k) => to[k].base - from[k].base));
    // A strut may be as stout as a block.
    const least = type === 'tension only' ? TIE_SLENDERNESS[0] : 0;
    if (isOutside(length / Math.sqrt(A.base), [least, TIE_SLENDERNESS[1]])) odd.add(section);
  }
  for (const name of odd) {
    sheet.warn(
      `In section ${name}, A does not suit a tie of that length. Check its unit.`,
      'inconsistent-section',
    );
  }
}
