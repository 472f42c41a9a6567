import { Quantity, unitless, type DimensionName, type Unit } from '../units';
import { compareNumbers } from '../units/rounding';
import {
  compare,
  failedCheck,
  governingCheck,
  statusOf,
  underHeading,
  type Check,
  type CheckKind,
  type Status,
} from './check';
import { Diagram, type Figure } from './diagram';
import { evaluated, sides, templateOf, type Operand, type Template } from './equation/call-site';
import { findRoot } from './find-root';
import { finite, finiteRows, type Rows } from './finite';
import { answersOf } from './outputs/answers';
import { sizesOf } from './packages/sizes';
import type { Calculation } from './result';
import {
  BranchStep,
  deferredTable,
  EquationStep,
  PROVIDE,
  type SectionStep,
  type Step,
} from './steps';
import { Term, term } from './term';
import type { Basis } from '../units/basis';
import type { BasesByPath } from './inputs/basis-rules';
import { detailsOf, NO_CODE, type WarningDetail } from './warning';

/** Takes the template that holds an equation. */
export type Tag<Value> = (strings: TemplateStringsArray, ...operands: Operand[]) => Value;

/** Work that was done off the record. `sheet.keep` puts it on the record. */
export interface Trial<Values = unknown> {
  readonly values: Values;
  readonly status: Status;
  readonly ratio: number | undefined;
  readonly governing: Check | undefined;
  readonly checks: readonly Check[];
  readonly warnings: readonly WarningDetail[];
  readonly steps: readonly Step[];
  readonly diagrams: readonly Diagram[];
}

const NO_BASES: BasesByPath = () => [];

/** The page that a calculator works on. Whatever is done here shows in the result and its report. */
export class Sheet {
  /** @internal */
  readonly steps: Step[] = [];
  /** @internal */
  readonly checks: Check[] = [];
  /** @internal */
  readonly warnings: WarningDetail[] = [];
  /** @internal */
  readonly diagrams: Diagram[] = [];

  /** @internal */
  constructor(
    private readonly defaults: readonly string[] = [],
    private readonly bases: BasesByPath = NO_BASES,
  ) {}

  /** The bases that the loads within an input state, by its path, such as `loads[2]`. */
  basesIn(path: string): readonly Basis[] {
    return this.bases(path);
  }

  /** Whether the caller left an input to its default, by its path, such as `concrete.cracked`. */
  isDefault(path: string): boolean {
    return this.defaults.includes(path);
  }

  /**
   * Evaluates an equation and records it. Its dimensions must come out as those of `unit`.
   *
   * @example
   * const Mp = sheet.equation('M_p', kipFt, 'Eq. F7-1', 'Plastic moment')`${Fy} * ${Z}`;
   */
  equation<D extends DimensionName>(
    symbol: string,
    unit: Unit<D>,
    clause: string,
    description = '',
  ): Tag<Term<D>> {
    return (strings, ...operands) =>
      this.equationOf(symbol, unit, clause, description, templateOf(strings), operands);
  }

  /** @internal The build for Node calls this in place of `equation` and its tag. */
  equationOf<D extends DimensionName>(
    symbol: string,
    unit: Unit<D>,
    clause: string,
    description = '',
    template: Template,
    operands: Operand[],
  ): Term<D> {
    const { formula } = evaluated(template, 'equation', operands, unit.dimension);
    const value = new Term(symbol, finite(sides[0] as number, symbol, clause), unit);
    this.steps.push(
      new EquationStep('equation', value, description, clause, formula, operands as Quantity[]),
    );
    return value;
  }

  /**
   * Finds the root `x` of an equation between two bounds, at which its sides must be in opposite
   * order, and records it.
   *
   * @example
   * const side = sheet.solve('b', ft, 'Geometry', 'Side', [ft(0), ft(99)])`x^3 = ${volume}`;
   */
  solve<D extends DimensionName>(
    symbol: string,
    unit: Unit<D>,
    clause: string,
    description: string,
    [low, high]: readonly [Quantity<D>, Quantity<D>],
  ): Tag<Term<D>> {
    return (strings, ...operands) => {
      const template = templateOf(strings);
      const imbalance = (x: number): number => {
        evaluated(template, 'solve', [...operands, new Quantity(x, unit)]);
        return (sides[0] as number) - (sides[1] as number);
      };
      const root = finite(findRoot(imbalance, low.base, high.base), symbol, clause);
      const value = new Term(symbol, root, unit);
      const terms = [...operands, value];
      const { formula } = evaluated(template, 'solve', terms);
      this.steps.push(
        new EquationStep('root', value, description, clause, formula, terms as Quantity[]),
      );
      return value;
    };
  }

  /**
   * Evaluates a comparison and records which way it went. Sides that differ only by the noise of
   * a unit conversion are equal.
   *
   * @example
   * if (sheet.branch('Table B4.1b', 'Compact', 'Not compact')`${lambda} <= ${lambdaP}`) return Mp;
   */
  branch(clause: string, whenTrue: string, whenFalse: string): Tag<boolean> {
    return (strings, ...operands) =>
      this.branchOf(clause, whenTrue, whenFalse, templateOf(strings), operands);
  }

  /** @internal The build for Node calls this in place of `branch` and its tag. */
  branchOf(
    clause: string,
    whenTrue: string,
    whenFalse: string,
    template: Template,
    operands: Operand[],
  ): boolean {
    const site = evaluated(template, 'branch', operands);
    const terms = operands as Quantity[];
    const order = compareNumbers(
      finite(sides[0] as number, 'A comparison', clause),
      finite(sides[1] as number, 'A comparison', clause),
    );
    const held = site.holds[order + 1] as boolean;
    this.steps.push(
      held
        ? new BranchStep(whenTrue, clause, site.formula, terms)
        : new BranchStep(whenFalse, clause, site.opposite, terms),
    );
    return held;
  }

  /** Records a value from a table, a figure or a numerical method. */
  value(symbol: string, value: number, clause: string, description: string): Term<'dimensionless'>;
  value<D extends DimensionName>(
    symbol: string,
    value: Quantity<D>,
    clause: string,
    description: string,
  ): Term<D>;
  value(symbol: string, given: Operand, clause: string, description: string): Term {
    const value = term(symbol, given);
    finite(value.base, symbol, clause);
    this.steps.push({ kind: 'value', symbol, description, clause, value });
    return value;
  }

  /** Records a statement, such as why a limit state does not apply. */
  note(clause: string, description: string): void {
    this.steps.push({ kind: 'note', description, clause });
  }

  /**
   * Says what to build, such as `'W18X35, A992'`. A package's schedule lists it under the heading of
   * this sheet, with the ratio of this sheet's checks.
   */
  provide(description: string): void {
    this.note(PROVIDE, description);
  }

  /**
   * Records many like values. A column's heading may be a symbol, such as `M_u`. Rows that are
   * costly to make may come as a function, which runs only if someone reads them.
   */
  table(
    description: string,
    clause: string,
    columns: readonly string[],
    rows: Rows | (() => Rows),
  ): void {
    this.steps.push(
      typeof rows === 'function'
        ? deferredTable(description, clause, columns, () => finiteRows(rows(), description, clause))
        : {
            kind: 'table',
            description,
            clause,
            columns,
            rows: finiteRows(rows, description, clause),
          },
    );
  }

  /** Checks a demand's magnitude against a capacity. A capacity of zero or less always fails. */
  check<D extends DimensionName>(
    name: string,
    clause: string,
    demand: Quantity<D> | (D extends 'dimensionless' ? number : never),
    capacity: Quantity<NoInfer<D>> | (D extends 'dimensionless' ? number : never),
    kind: CheckKind = 'strength',
  ): Check {
    const applied = typeof demand === 'number' ? unitless(demand) : (demand as Quantity);
    const limit = typeof capacity === 'number' ? unitless(capacity) : (capacity as Quantity);
    if (!applied.unit.dimension.equals(limit.unit.dimension)) {
      throw new TypeError(`${name} compares ${applied.toString()} with ${limit.toString()}`);
    }
    finite(applied.base + limit.base, name, clause);
    return this.record(compare(name, clause, applied, limit, kind));
  }

  /** Records a failure that has no ratio, such as instability. */
  fail(name: string, clause: string, reason: string, kind: CheckKind = 'strength'): Check {
    return this.record(failedCheck(name, clause, reason, kind));
  }

  /** Tells the engineer something that the numbers do not show. Programs know it by its `code`. */
  warn(text: string, code = NO_CODE): void {
    this.passOn({ code, text });
  }

  /** Gives a warning of a trial or of another result as it is. */
  passOn(warning: WarningDetail): void {
    if (!this.warnings.some(({ text }) => text === warning.text)) this.warnings.push(warning);
  }

  /** Adds a figure to the report. `draw` runs only if someone reads it. */
  diagram(title: string, draw: () => Figure): void {
    this.diagrams.push(new Diagram(title, draw));
  }

  /** Does some of the work under a heading of its own, such as one load combination. */
  section<Value>(title: string, clause: string, work: (sheet: Sheet) => Value): Value {
    const page = new Sheet(this.defaults, this.bases);
    const values = work(page);
    const { steps, checks, diagrams } = page;
    this.adopt(
      { kind: 'section', description: title, clause, steps, checks, diagrams },
      page.warnings,
    );
    return values;
  }

  /** Does some work off the record, such as one of many cases or sizes. */
  trial<Values>(work: (sheet: Sheet) => Values): Trial<Values> {
    const page = new Sheet(this.defaults, this.bases);
    const values = work(page);
    const { checks, warnings, steps, diagrams } = page;
    const governing = governingCheck(checks);
    const status = statusOf(checks);
    return {
      values,
      status,
      ratio: governing?.ratio,
      governing,
      checks,
      warnings,
      steps,
      diagrams,
    };
  }

  /** Puts a trial on the record, as it is or under a heading, and gives its values. */
  keep<Values>(trial: Trial<Values>): Values;
  keep<Values>(trial: Trial<Values>, title: string, clause: string): Values;
  keep<Values>(trial: Trial<Values>, title?: string, clause = ''): Values {
    const { steps, checks, diagrams, warnings } = trial;
    if (title === undefined) {
      for (const step of steps) this.steps.push(step);
      for (const check of checks) this.record(check);
      for (const diagram of diagrams) this.diagrams.push(diagram);
      for (const warning of warnings) this.passOn(warning);
    } else {
      this.adopt(
        { kind: 'section', description: title, clause, steps, checks, diagrams },
        warnings,
      );
    }
    return trial.values;
  }

  /** @internal Records a step that was worked out earlier, and that holds here too. */
  reuseStep(step: Step): void {
    this.steps.push(step);
  }

  /** Makes another calculator's result a subsection. Its checks and warnings count here too. */
  include<Other extends Calculation>(result: Other, title = result.title): Other {
    const { standard, inputs, steps, checks, diagrams } = result;
    const answers = answersOf(result);
    const outcome = { title: result.title, answers, sizes: sizesOf(answers, inputs) };
    this.adopt(
      {
        kind: 'section',
        description: title,
        clause: standard,
        ...outcome,
        inputs,
        steps,
        checks,
        diagrams,
      },
      detailsOf(result),
      standard,
    );
    return result;
  }

  private adopt(section: SectionStep, warnings: readonly WarningDetail[], standard?: string): void {
    this.steps.push(section);
    for (const check of section.checks) {
      this.record(underHeading(check, section.description, standard));
    }
    for (const warning of warnings) {
      this.passOn({ ...warning, text: `${section.description}: ${warning.text}` });
    }
  }

  private record(check: Check): Check {
    this.checks.push(check);
    return check;
  }
}
