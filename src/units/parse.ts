import { memoize } from './memoize';
import { Quantity } from './quantity';
import { parseUnit } from './unit';
import { Unreadable } from './unreadable';

const MIXED = String.raw`\d+(?: ?- ?| )\d+/\d+`;
const FRACTION = String.raw`\d+/\d+`;
const GROUPED = String.raw`[1-9]\d{0,2}(?:,\d{3})+(?:\.\d*)?`;
const DECIMAL = String.raw`(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?`;
const NUMBER = `(${MIXED}|${FRACTION}|${GROUPED}|${DECIMAL})`;

const FEET_AND_INCHES = new RegExp(
  `^${NUMBER} ?(?:'|ft\\.?|feet|foot) ?-? ?${NUMBER} ?("|in\\.?|inch|inches)?$`,
  'i',
);
const NUMBER_AND_UNIT = new RegExp(`^${NUMBER} ?(.*)$`, 'i');
// Only a run of 12 says which number is the rise: an earth slope of 2:1 puts the run first.
const ROOF_PITCH = new RegExp(`^${NUMBER} ?: ?12$`);
/** The commonest form, which needs none of the care that the others do. */
const PLAIN = /^(-?)(\d+(?:\.\d+)?) ([a-z]+(?:[-/][a-z]+)?(?:\^\d)?)$/i;
const LONGEST_TEXT = 100;

/** The unit of text that has the commonest form. */
export const plainUnitIn = (text: string): string | undefined => PLAIN.exec(text)?.[3];

/** Replaces what word processors put in with the plain characters that were meant. */
export function plainCharacters(text: string): string {
  return text
    .replace(/[¼½¾⅐-⅞]/g, (fraction) => ` ${fraction.normalize('NFKD')}`)
    .replace(/⁄/g, '/')
    .replace(/[−–‐‑]/g, '-')
    .replace(/[’‘′]/g, "'")
    .replace(/[”“″]|''/g, '"')
    .replace(/[º˚]/g, '°')
    .replace(/\s+/g, ' ')
    .trim();
}

/** Text copied from a drawing can lose the space of a mixed number, so that 1 1/4 becomes 11/4. */
function refuseLostSpace(above: string, below: string): void {
  if (!/^(2|4|8|16|32|64)$/.test(below) || Number(above) < Number(below)) return;
  for (let cut = 1; cut < above.length; cut++) {
    const [whole, part] = [above.slice(0, cut), above.slice(cut)];
    if (Number(part) % 2 === 0 || Number(part) >= Number(below) || part.startsWith('0')) continue;
    const readings = `${whole} ${part}/${below} or ${Number(above) / Number(below)}`;
    throw new Unreadable(`${above}/${below} could mean ${readings}; write the one that is meant`);
  }
}

/** Reads an unsigned number such as `2,500`, `5/8` or `1-1/2`. */
export function parseNumber(text: string): number {
  const [, whole, above, below] = /^(?:(\d+)[ -]+)?(\d+)\/(\d+)$/.exec(text) ?? [];
  if (above === undefined) return Number(text.replaceAll(',', ''));
  if (whole === undefined && below) refuseLostSpace(above, below);
  const fraction = Number(above) / Number(below);
  if (whole !== undefined && !(fraction < 1)) {
    throw new Unreadable(`the fraction in "${text}" is not less than 1`);
  }
  return Number(whole ?? 0) + fraction;
}

function parseFeetAndInches(feet: string, inches: string, mark: string | undefined): Quantity {
  if (!mark) throw new Unreadable(`the ${inches} after the feet has no unit`);
  if (!Number.isInteger(parseNumber(feet))) throw new Unreadable('the feet are not whole');
  if (parseNumber(inches) >= 12) throw new Unreadable('the inches make a foot or more');
  return new Quantity(12 * parseNumber(feet) + parseNumber(inches), parseUnit('ft'));
}

function parseUnsigned(text: string): Quantity {
  const [, feet, inches, mark] = FEET_AND_INCHES.exec(text) ?? [];
  // In "6 ft2" the digit is a power.
  if (feet && inches && !/ft\d$/i.test(text)) return parseFeetAndInches(feet, inches, mark);

  const [, rise] = ROOF_PITCH.exec(text) ?? [];
  if (rise) return new Quantity(Math.atan(parseNumber(rise) / 12), parseUnit('deg'));

  const [, number, unitText = ''] = NUMBER_AND_UNIT.exec(text) ?? [];
  if (!number) throw new Unreadable('it does not start with a number');
  if (/^,|^\d/.test(unitText) && text.includes(',')) {
    throw new Unreadable('a comma may only group thousands; write decimals with a point');
  }
  if (/^\.?\d(?!\/[a-z])/i.test(unitText)) throw new Unreadable('it holds more than one number');
  const unit = parseUnit(unitText);
  return new Quantity(parseNumber(number) * unit.size, unit);
}

/** Where an angle is wanted, `4/12` and `4 in 12` are a roof's pitch. */
export const asPitch = (text: string): string =>
  text.length > LONGEST_TEXT ? text : text.replace(/(?<=[\d¼½¾⅐-⅞]) ?(?:\/|in|on) ?12\s*$/i, ':12');

/** Reads a quantity as engineers type it, such as `21'-4"`, `2,500 psf` or `175k`. */
export const parseQuantity = memoize((typed) => {
  if (typed.length > LONGEST_TEXT) throw new Unreadable('it is too long to be a quantity');
  const plain = PLAIN.exec(typed);
  if (plain) {
    const unit = parseUnit(plain[3] as string);
    const size = Number(plain[2]) * unit.size;
    return new Quantity(plain[1] ? 0 - size : size, unit);
  }
  const text = plainCharacters(typed);
  if (text === '') throw new Unreadable('the text is empty');
  const magnitude = parseUnsigned(text.replace(/^[-+] ?/, ''));
  return text.startsWith('-') ? new Quantity(0 - magnitude.base, magnitude.unit) : magnitude;
});
