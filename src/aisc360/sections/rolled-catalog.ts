import { groupBy } from '../../calc/lists';
import { memoize, once } from '../../units/memoize';
import type { Section } from './section';
import { singleAngle } from './shapes/angle';
import type { Identity } from './shapes/common';
import { channel, rolledI, tee, type FlangedSize } from './shapes/flanged';
import { ANGLES, OTHER_FLANGED } from './sizes/other-rolled';
import { entriesOf, sizesIn, type Entry } from './sizes/table';
import { TABULATED } from './sizes/tabulated';
import { WIDE_FLANGES } from './sizes/wide-flanges';

type Listing = readonly [designation: string, section: () => Section];

const tabulated = once(() => groupBy(entriesOf(TABULATED), ({ words }) => words[0]));

/** A listed shape's name, with any of its figures that are taken from AISC's table. */
export function identityOf(designation: string, known: Identity['given'] = {}): Identity {
  const figures = (tabulated().get(designation) ?? []).map(
    ({ head: [property = ''], words: [, value] }) => [property, Number(value)] as const,
  );
  return { designation, saved: designation, given: { ...known, ...Object.fromEntries(figures) } };
}

function listing(series: string, weight: number, size: FlangedSize): Listing {
  const designation = `${series}X${weight}`;
  const build = series.startsWith('WT') ? tee : series.includes('C') ? channel : rolledI;
  return [designation, once(() => build(identityOf(designation, { weight }), size))];
}

/** A flanged shape, and for a W the tee that is cut from it. */
function flanged({ head: [series = '', ...radii], words }: Entry): Listing[] {
  const [fillet = 0, toe = 0, slope = 0] = radii.map(Number);
  const [weight = 0, d = 0, bf = 0, tw = 0, tf = 0] = words.map(Number);
  const size = { d, bf, tw, tf, fillet, toe, slope };
  const whole = listing(series, weight, size);
  if (!series.startsWith('W')) return [whole];
  return [whole, listing(`WT${Number(series.slice(1)) / 2}`, weight / 2, { ...size, d: d / 2 })];
}

function angle({ head: [legs = '', ...radii], words }: Entry): Listing {
  const designation = `${legs}X${words.join('')}`;
  const [d = 0, b = 0, t = 0] = sizesIn(designation.slice(1));
  const [fillet = 0, toe = 0] = radii.map(Number);
  return [designation, once(() => singleAngle(identityOf(designation), { d, b, t, fillet, toe }))];
}

function listings(series?: string): Listing[] {
  return [
    ...[WIDE_FLANGES, OTHER_FLANGED].flatMap((table) => entriesOf(table, series)).flatMap(flanged),
    ...entriesOf(ANGLES, series).map(angle),
  ];
}

/** The designation of every rolled shape. */
export const rolledNames = once(() => listings().map(([designation]) => designation));

const inSeries = memoize((series) => new Map(listings(series)));

/** A rolled shape, if there is one of this name. Only its own series is read, and a tee's is its W's. */
export function rolledShape(designation: string): Section | undefined {
  const series = designation.slice(0, designation.lastIndexOf('X'));
  const listedUnder = series.startsWith('WT') ? `W${2 * Number(series.slice(2))}` : series;
  return inSeries(listedUnder).get(designation)?.();
}
