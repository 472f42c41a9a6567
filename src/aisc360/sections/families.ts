import { readInput } from '../../calc/inputs/declare';
import { input } from '../../calc';
import { memoize } from '../../units/memoize';
import { sectionNamed } from './designation';
import { rolledNames } from './rolled-catalog';
import type { Section } from './section';
import { wallInput } from './section-input';
import { standardPipes, standardRectangularHss, standardRoundHss, type Wall } from './tube-catalog';

export const TUBE_FAMILIES = ['rectangular HSS', 'square HSS', 'round HSS', 'pipe'] as const;

export const familyInput = input.oneOf('Family of shapes', [
  ...(['W', 'M', 'S', 'HP', 'C', 'MC', 'WT', 'L'] as const),
  ...TUBE_FAMILIES,
]);

/** `'rectangular HSS'` holds the square ones too. */
export type Family = ReturnType<ReturnType<typeof familyInput.reader>>;

function designations(family: string): readonly string[] {
  switch (family) {
    case 'rectangular HSS':
      return standardRectangularHss();
    case 'square HSS':
      return standardRectangularHss().filter((name) => /^HSS(.+)X\1X/.test(name));
    case 'round HSS':
      return standardRoundHss();
    case 'pipe':
      return standardPipes();
    default:
      return rolledNames().filter((name) => /^\D+/.exec(name)?.[0] === family);
  }
}

/** Lightest first, and of equal weights the stiffest. */
export const byWeight = (a: Section, b: Section): number =>
  a.weight.base - b.weight.base || b.x.I.base - a.x.I.base;

const listed = memoize((key) => {
  const [family = '', wall] = key.split(':');
  return designations(family)
    .map((name) => sectionNamed(name, wall as Wall))
    .sort(byWeight);
});

/** The standard sections of a family, lightest first. */
export function sectionsOf(family: Family, wall: Wall = 'design'): Section[] {
  readInput(familyInput, family, 'family');
  readInput(wallInput, wall, 'wall');
  if (wall === 'nominal')
    readInput(input.oneOf('Family of tubes', TUBE_FAMILIES), family, 'family');
  return [...listed(`${family}:${wall}`)];
}
