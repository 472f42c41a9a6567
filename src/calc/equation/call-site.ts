import { Quantity, unitless, type Unit } from '../../units';
import type { Dimension } from '../../units/dimension';
import { commonDimension, compile, requireDimension } from './compile';
import { Program } from './program';
import { parseFormula } from './syntax';

/** What may stand in an equation. A plain number prints as itself. */
export type Operand = Quantity | number;

/** What a template is used for, and so the form that it must have. */
export type Purpose = 'equation' | 'branch' | 'solve';

/** Works out a formula from its terms, and leaves the value of each of its sides in `values`. */
type Arithmetic = (terms: readonly Quantity[], values: Float64Array) => void;

/** An equation's text, at one place in the source. */
export interface Template {
  readonly strings: readonly string[];
  /** The same formula as code, where the build has written it: see scripts/build/equations.ts. */
  readonly arithmetic: Arithmetic | undefined;
  /** The last that it was compiled to. */
  site: CallSite | undefined;
}

/** The left and the right side of the formula that was evaluated last. */
export const sides = new Float64Array(2);

const OPPOSITES: Record<string, string> = { '<': '>=', '<=': '>', '>': '<=', '>=': '<' };

/** A template, parsed and checked for one set of dimensions of its terms. */
export class CallSite {
  /** For a comparison, the formula that is true when it is false. */
  readonly opposite: string;
  /** Whether a comparison holds when its left side is the less, equal, and the greater. */
  readonly holds: readonly [less: boolean, equal: boolean, greater: boolean];
  readonly arithmetic: Arithmetic;
  /** The same template, as it was compiled for other dimensions. */
  readonly other: CallSite | undefined;

  constructor(
    /** The template's text, with `{0}`, `{1}` and so on for its terms. */
    readonly formula: string,
    purpose: Purpose,
    private readonly units: readonly Unit[],
    private readonly result: Dimension | undefined,
    template: Template,
  ) {
    const { left: first, comparison } = parseFormula(formula);
    const relation = comparison?.relation;
    const form = relation === undefined ? 'equation' : relation === '=' ? 'solve' : 'branch';
    if (form !== purpose) throw new TypeError(`it has the form for sheet.${form}`);

    const program = new Program(units.length);
    const signature = units.map(({ dimension }) => dimension);
    const left = compile(program, first, signature);
    const right = comparison ? compile(program, comparison.right, signature) : left;
    commonDimension([left, right]);
    if (result) requireDimension(left, result);
    this.opposite = comparison ? formula.replace(/[<>]=?/, (sign) => OPPOSITES[sign] ?? sign) : '';
    const has = (sign: string): boolean => relation?.includes(sign) ?? false;
    this.holds = [has('<'), has('='), has('>')];
    this.arithmetic = template.arithmetic ?? byProgram(program, left.slot, right.slot);
    this.other = template.site;
  }

  /** Whether the dimensions are those that it was checked for. Plain numbers become quantities. */
  fits(operands: Operand[], result: Dimension | undefined): boolean {
    const { units } = this;
    if (result !== this.result && result?.key !== this.result?.key) return false;
    for (let index = 0; index < operands.length; index++) {
      let term = operands[index] as Operand;
      if (typeof term === 'number') operands[index] = term = new Quantity(term, unitless);
      const checked = units[index] as Unit;
      if (term.unit !== checked && !term.unit.dimension.equals(checked.dimension)) return false;
    }
    return true;
  }
}

function byProgram(program: Program, leftSlot: number, rightSlot: number): Arithmetic {
  const { slots } = program;
  return (terms, values) => {
    for (let index = 0; index < terms.length; index++)
      slots[index] = (terms[index] as Quantity).base;
    program.run();
    values[0] = slots[leftSlot] as number;
    values[1] = slots[rightSlot] as number;
  };
}

const templates = new WeakMap<TemplateStringsArray, Template>();

export function templateOf(strings: TemplateStringsArray): Template {
  let template = templates.get(strings);
  if (!template) {
    template = { strings, arithmetic: undefined, site: undefined };
    templates.set(strings, template);
  }
  return template;
}

/** A template's text on one line, with `{0}`, `{1}` and so on for its terms. */
export function formulaOf(strings: readonly string[]): string {
  const joined = strings.reduce((text, part, index) => `${text}{${index - 1}}${part}`);
  return joined.replace(/\s+/g, ' ').trim();
}

function prepare(
  template: Template,
  purpose: Purpose,
  operands: Operand[],
  result: Dimension | undefined,
): CallSite {
  let formula = formulaOf(template.strings);
  // The unknown is the last term.
  if (purpose === 'solve') formula = formula.replace(/\bx\b/g, `{${operands.length - 1}}`);
  try {
    operands.forEach((term, index) => {
      if (typeof term === 'number') operands[index] = new Quantity(term, unitless);
    });
    const units = (operands as Quantity[]).map(({ unit }) => unit);
    return (template.site = new CallSite(formula, purpose, units, result, template));
  } catch (cause) {
    if (!(cause instanceof TypeError)) throw cause;
    throw new TypeError(`In the equation ${formula}, ${cause.message}`, { cause });
  }
}

/**
 * Evaluates a template into `sides`. It is compiled once for each set of dimensions that it meets.
 * Plain numbers among the operands become quantities, in place.
 */
export function evaluated(
  template: Template,
  purpose: Purpose,
  operands: Operand[],
  result?: Dimension,
): CallSite {
  let { site } = template;
  while (site !== undefined && !site.fits(operands, result)) site = site.other;
  site ??= prepare(template, purpose, operands, result);
  site.arithmetic(operands as Quantity[], sides);
  return site;
}
