import { Dimension, dimensions } from './dimension';
import { Fraction } from './fraction';

export type UnitSystem = 'US' | 'SI';

/** A unit with a name of its own, such as `kip`. Compound units are products of these. */
export interface NamedUnit {
  readonly symbol: string;
  /** Its size in the base units: pounds of force, inches, seconds and radians. */
  readonly size: Fraction;
  readonly dimension: Dimension;
  /** What stands for it in a report in the other system. */
  readonly counterpart?: Partial<Record<UnitSystem, string>>;
}

const one = Fraction.of(1);
const foot = Fraction.of(12);
const psf = one.over(144);
const pcf = one.over(1728);
export const metre = one.over(0.0254);
export const newton = one.over(4.4482216152605);
const pi = Fraction.of('3.141592653589793238462643383279503');
const pascal = newton.over(metre.pow(2));

const { length, area, volume, force, moment, lineLoad, stress, unitWeight, speed, angle } =
  dimensions;

type Row = readonly [names: string, size: Fraction, dimension: Dimension, counterpart?: string];

/** The first name is the symbol. These are read in any letter case. */
const customary: readonly Row[] = [
  ['in inch inches "', one, length, 'mm'],
  ["ft foot feet lf '", foot, length, 'm'],
  ['yd yard yards', foot.times(3), length, 'm'],
  ['sf sqft', foot.pow(2), area, 'm^2'],
  ['cf cuft', foot.pow(3), volume, 'm^3'],
  ['cy', foot.times(3).pow(3), volume, 'm^3'],
  ['lb lbs lbf pound pounds #', one, force, 'N'],
  ['kip kips k', one.times(1000), force, 'kN'],
  ['ton tons', one.times(2000), force, 'kN'],
  ['plf', one.over(12), lineLoad, 'N/m'],
  ['klf', one.times(1000).over(12), lineLoad, 'kN/m'],
  ['psi', one, stress, 'MPa'],
  ['ksi', one.times(1000), stress, 'MPa'],
  ['psf', psf, stress, 'kPa'],
  ['ksf', psf.times(1000), stress, 'kPa'],
  ['tsf', psf.times(2000), stress, 'kPa'],
  ['pcf', pcf, unitWeight, 'kN/m^3'],
  ['kcf', pcf.times(1000), unitWeight, 'kN/m^3'],
  ['pci', one, unitWeight, 'MN/m^3'],
  ['mph', foot.times(5280).over(3600), speed, 'm/s'],
  ['gpm', one.times(231).over(60), new Dimension(0, 3, -1), 'L/s'],
  ['deg degree degrees °', pi.over(180), angle],
  ['rad radian radians', one, angle],
];

/** Letter case carries meaning in these: mN is not MN. */
const metric: readonly Row[] = [
  ['mm', metre.over(1000), length, 'in'],
  ['cm', metre.over(100), length, 'in'],
  ['m', metre, length, 'ft'],
  ['N', newton, force, 'lb'],
  ['kN KN', newton.times(1e3), force, 'kip'],
  ['MN', newton.times(1e6), force, 'kip'],
  ['Nm', newton.times(metre), moment, 'lb-ft'],
  ['kNm', newton.times(metre).times(1e3), moment, 'kip-ft'],
  ['Pa', pascal, stress, 'psf'],
  ['kPa KPa KPA kpa', pascal.times(1e3), stress, 'psf'],
  ['MPa MPA Mpa', pascal.times(1e6), stress, 'ksi'],
  ['GPa GPA', pascal.times(1e9), stress, 'ksi'],
  ['s sec', one, dimensions.time],
  ['h hr', one.times(3600), dimensions.time],
  ['Hz', one, dimensions.frequency],
];

function byName(rows: readonly Row[], otherSystem: UnitSystem): Map<string, NamedUnit> {
  return new Map(
    rows.flatMap(([spellings, size, dimension, other]) => {
      const names = spellings.split(' ');
      const counterpart = other ? { [otherSystem]: other } : {};
      const unit: NamedUnit = { symbol: names[0] ?? '', size, dimension, counterpart };
      return names.map((name) => [name, unit] as const);
    }),
  );
}

const customaryByName = byName(customary, 'SI');
const metricByName = byName(metric, 'US');

/** The unit of this name in the structural table, if there is one. */
export function tableUnit(name: string): NamedUnit | undefined {
  return metricByName.get(name) ?? customaryByName.get(name.toLowerCase());
}
