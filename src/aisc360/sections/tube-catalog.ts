import { rectangularTube, roundTube } from '../../mechanics/sections/tubes';
import { once } from '../../units/memoize';
import { toFigures, toPlaces } from '../../units/rounding';
import { Unreadable } from '../../units/unreadable';
import { suggestion } from './nearest';
import type { Section } from './section';
import { WEIGHT_PER_AREA, type Identity } from './shapes/common';
import { rectangularHss, roundHss } from './shapes/tubes';
import { RECTANGULAR_HSS, ROUND_HSS } from './sizes/hss';
import { LARGE_SCHEDULES, PIPE_SIZES } from './sizes/pipes';
import { entriesOf, fraction, MM_PER_INCH } from './sizes/table';

/** The design wall is 0.93 of the nominal one (B4.2). ASTM A1085 and A1065 tubes use the nominal. */
export type Wall = 'design' | 'nominal';

const PIPE_WEIGHTS = ['STD', 'XS', 'XXS'];

/** Designations round these walls to three places. */
const SIXTEENTHS = new Map([
  [0.188, 3 / 16],
  [0.312, 5 / 16],
  [0.313, 5 / 16],
  [0.438, 7 / 16],
]);

export const exactWall = (wall: number): number => SIXTEENTHS.get(wall) ?? wall;

/** The design wall has the three places that AISC's tables use. */
function thickness(nominal: number, wall: Wall): number {
  if (wall === 'nominal') return nominal;
  return toPlaces(toFigures(0.93 * nominal, 14), 3);
}

const threePlaces = (size: number): string =>
  Number(size.toFixed(3)) === size ? size.toFixed(3) : `${size}`;

const roundName = (D: number, wall: number): string => `HSS${threePlaces(D)}X${threePlaces(wall)}`;

export const standardRectangularHss = once(() =>
  entriesOf(RECTANGULAR_HSS).flatMap(({ head, words }) =>
    head.map((sixteenths) => `HSS${words.join('')}X${fraction(Number(sixteenths) / 16)}`),
  ),
);

export const standardRoundHss = once(() =>
  entriesOf(ROUND_HSS).flatMap(({ head, words }) =>
    head.map((wall) => roundName(Number(words[0]), Number(wall))),
  ),
);

export const standardHss = once(() => [...standardRectangularHss(), ...standardRoundHss()]);

export const standardPipes = once(() =>
  [...PIPE_SIZES].flatMap(([size, walls]) =>
    PIPE_WEIGHTS.slice(0, walls.length - 1).map((weight) => `Pipe${size}${weight}`),
  ),
);

/** Whether an HSS of these sizes in inches is far too large, or too thick, for any mill. */
export const isBeyondMills = (sizes: readonly number[]): boolean =>
  (sizes.at(-1) ?? 0) > 1 || (sizes[0] ?? 0) > 72;

interface TubeName {
  readonly designation: string;
  readonly wall: Wall;
  readonly caution: string | undefined;
}

/** A tube weighs what its nominal wall does. */
function identity({ designation, wall, caution }: TubeName, nominalArea: number): Identity {
  const saved = wall === 'design' ? designation : { designation, wall };
  return { designation, saved, caution, given: { weight: nominalArea * WEIGHT_PER_AREA } };
}

/** A tube from its diameter or its two sides, and its nominal wall, in inches. */
function tube(name: TubeName, [H = 0, B]: readonly number[], nominal: number): Section {
  const t = thickness(nominal, name.wall);
  if (!(t > 0)) throw new Unreadable('the wall is too thin');
  if (B === undefined) {
    if (H <= 2 * nominal) throw new Unreadable('the wall fills the tube');
    return roundHss(identity(name, roundTube(H, nominal).A), H, t);
  }
  if (B < 4 * nominal) throw new Unreadable('the wall is too thick for the tube');
  return rectangularHss(identity(name, rectangularTube(H, B, nominal, 2 * nominal).A), H, B, t);
}

/** A wall of 5/16 in is listed as 0.312 for some diameters, and as 0.313 for others. */
function listedRoundName(D: number, typedWall: number): string {
  const spellings = [...SIXTEENTHS].filter(([, exact]) => exact === exactWall(typedWall));
  const names = spellings.map(([rounded]) => roundName(D, rounded));
  return names.find((name) => standardRoundHss().includes(name)) ?? roundName(D, typedWall);
}

/** An HSS from the two or three sizes of its designation, in inches. */
export function hssSized(sizes: readonly number[], wall: Wall): Section {
  const [sides, typedWall] = [sizes.slice(0, -1), sizes.at(-1) ?? 0];
  const nominal = exactWall(typedWall);
  const [name, listed] =
    sides.length === 1
      ? [listedRoundName(sides[0] ?? 0, typedWall), standardRoundHss()]
      : [`HSS${[...sides, nominal].map(fraction).join('X')}`, standardRectangularHss()];
  const designation = isBeyondMills(sizes) ? `${name} in` : name;
  const caution = listed.includes(name)
    ? undefined
    : `${designation} is not a standard size. Confirm that it is made; ${suggestion(name, listed)}`;
  return tube({ designation, wall, caution }, sides, nominal);
}

/** An HSS in millimetres that is no US size. */
export function hssInMillimetres(sizes: readonly number[], wall: Wall): Section {
  const designation = `HSS${sizes.join('X')} mm`;
  const caution = `${designation} is not a standard size in the US. Confirm that it is made, in a steel that A3.1 lists.`;
  const inches = sizes.map((size) => size / MM_PER_INCH);
  return tube({ designation, wall, caution }, inches.slice(0, -1), inches.at(-1) ?? 0);
}

/** Up to 8 in, schedules 40 and 80 are other names for STD and XS. */
export function pipeName(size: string, weight: string): string {
  const isSmall = !LARGE_SCHEDULES.has(size) && !(Number(size) > 8);
  if (weight === 'SCH40' && (isSmall || size === '10')) return `Pipe${size}STD`;
  if (weight === 'SCH80' && isSmall) return `Pipe${size}XS`;
  return `Pipe${size}${weight}`;
}

/** Where AISC's table has less than the design wall of B4.2 gives, and where a name has two uses. */
function pipeCaution(designation: string, wall: Wall): string | undefined {
  const notes = [];
  if (wall === 'design' && /^Pipe(1[2468]|2[046])XS$/.test(designation)) {
    const what = designation === 'Pipe12XS' ? 'area' : 'area and bending strength';
    notes.push(
      `${designation} has about 3% more ${what} here, on the design wall of B4.2, than in AISC's table. For the table's values, use readShapesDatabase.`,
    );
  }
  if (/^Pipe20\D/.test(designation)) {
    notes.push(
      `${designation} is read as a 20 in pipe. For DN 20, write "Pipe DN20" and its weight.`,
    );
  }
  return notes.join(' ') || undefined;
}

/** The pipe that a designation such as `Pipe8XS` or `Pipe12SCH40` names, if there is one. */
export function pipeNamed(designation: string, wall: Wall): Section | undefined {
  const [, size = '', weight = ''] = /^Pipe([\d/-]+)(.+)$/.exec(designation) ?? [];
  const [D, ...walls] = PIPE_SIZES.get(size) ?? [];
  const nominal =
    walls[PIPE_WEIGHTS.indexOf(weight)] ??
    LARGE_SCHEDULES.get(size)?.[['SCH40', 'SCH80'].indexOf(weight)];
  if (D === undefined || nominal === undefined) return undefined;
  return tube({ designation, wall, caution: pipeCaution(designation, wall) }, [D], nominal);
}
