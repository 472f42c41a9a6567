import { memoize } from '../../units/memoize';
import { Unreadable } from '../../units/unreadable';
import { barNamed } from './bar-names';
import { doubleAngleNamed } from './double-angle-names';
import { hssNamed } from './hss-names';
import { isMetric, nameInInches } from './metric-names';
import { suggestion } from './nearest';
import { rolledNames, rolledShape } from './rolled-catalog';
import { isTube, type Section } from './section';
import { spell, type Spelling } from './spelling';
import { pipeNamed, standardHss, standardPipes, type Wall } from './tube-catalog';

/** Families that would be misled by a suggestion from another. */
const UNLISTED = new Map([
  ['TS', 'write a tube as an HSS, such as "HSS6X6X1/4"'],
  ['MT', 'take an MT from readShapesDatabase, or give its dimensions'],
  ['ST', 'take an ST from readShapesDatabase, or give its dimensions'],
]);

function findInInches(spelling: Spelling, wall: Wall): Section {
  const { family, name } = spelling;
  if (family === 'HSS') return hssNamed(spelling, wall);
  const isPipe = family.toUpperCase() === 'PIPE';
  const found = isPipe ? pipeNamed(name, wall) : rolledShape(name);
  if (found) return found;
  throw new Unreadable(suggestion(name, isPipe ? standardPipes() : rolledNames()));
}

function findMetric(spelling: Spelling, wall: Wall): Section {
  const isHss = spelling.family === 'HSS';
  const name = nameInInches(spelling, isHss ? standardHss() : rolledNames());
  if (name) return findInInches(spell(name), wall);
  if (isHss) return hssNamed(spelling, wall);
  throw new Unreadable('no US shape has these metric sizes; give the shape by its dimensions');
}

function find(spelling: Spelling, wall: Wall): Section {
  const { family, sizes } = spelling;
  if (family === 'PL' || family === 'RB') return barNamed(spelling);
  if (family === '2L') return doubleAngleNamed(spelling, (one) => find(one, wall));
  const unlisted = UNLISTED.get(family);
  if (unlisted) throw new Unreadable(unlisted);
  const [first = 0, second = 0] = sizes;
  if (family === 'L' && second > first) throw new Unreadable('the long leg comes first');
  if (family === 'HSS' && sizes.length === 3 && second > first) {
    throw new Unreadable('the longer side comes first; bend it about the y axis');
  }
  return isMetric(spelling) ? findMetric(spelling, wall) : findInInches(spelling, wall);
}

const withDesignWall = memoize((text) => find(spell(text), 'design'));

const withNominalWall = memoize((text) => {
  const found = find(spell(text), 'nominal');
  if (isTube(found)) return found;
  throw new Unreadable('only a tube has a choice of wall');
});

/** The section that a designation names, with its properties computed from its dimensions. */
export function sectionNamed(text: string, wall: Wall): Section {
  return wall === 'design' ? withDesignWall(text) : withNominalWall(text);
}
