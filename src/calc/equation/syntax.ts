import { memoize } from '../../units/memoize';

export type Operator = '+' | '-' | '*' | '/' | '^';
export type Relation = '<' | '<=' | '>' | '>=' | '=';

export type Expression =
  /** A number as it was written, a unit, or both, as in `15 ft`. */
  | { readonly type: 'literal'; readonly digits: string; readonly unit: string }
  | { readonly type: 'pi' }
  | { readonly type: 'term'; readonly index: number }
  | { readonly type: 'group' | 'negate'; readonly inner: Expression }
  | { readonly type: 'call'; readonly name: string; readonly args: readonly Expression[] }
  | {
      readonly type: 'binary';
      readonly operator: Operator;
      readonly left: Expression;
      readonly right: Expression;
    };

/** An expression, or two that are compared. */
export interface Formula {
  readonly left: Expression;
  readonly comparison?: { readonly relation: Relation; readonly right: Expression };
}

const TOKEN = /\d+(?:\.\d+)?(?:e-?\d+)?|[A-Za-z]\w*|\{\d+\}|[<>]=|\S/g;
const RELATIONS: readonly Relation[] = ['<', '<=', '>', '>=', '='];
const isName = (token: string): boolean => /^[A-Za-z]/.test(token);

class Parser {
  private readonly tokens: readonly string[];
  private position = 0;

  constructor(private readonly source: string) {
    this.tokens = source.match(TOKEN) ?? [];
  }

  formula(): Formula {
    const left = this.sum();
    const relation = this.accept(...RELATIONS);
    const formula = relation ? { left, comparison: { relation, right: this.sum() } } : { left };
    if (this.peek() !== '') this.fail();
    return formula;
  }

  private sum(): Expression {
    return this.chain(['+', '-'], () => this.product());
  }

  private product(): Expression {
    return this.chain(['*', '/'], () => this.signed());
  }

  private chain(operators: readonly Operator[], operand: () => Expression): Expression {
    let left = operand();
    for (let operator; (operator = this.accept(...operators));) {
      left = { type: 'binary', operator, left, right: operand() };
    }
    return left;
  }

  private signed(): Expression {
    if (this.accept('-')) return { type: 'negate', inner: this.signed() };
    const left = this.atom();
    return this.accept('^') ? { type: 'binary', operator: '^', left, right: this.signed() } : left;
  }

  private atom(): Expression {
    const token = this.peek();
    if (this.accept('(')) return { type: 'group', inner: this.closed(this.sum()) };
    if (this.accept('pi')) return { type: 'pi' };
    if (isName(token) && this.peek(1) !== '(') {
      return { type: 'literal', digits: '', unit: this.unit() };
    }
    if (!/^([A-Za-z\d]|\{\d)/.test(token)) this.fail();
    this.position++;
    if (token.startsWith('{')) return { type: 'term', index: Number(token.slice(1, -1)) };
    if (!isName(token)) {
      return { type: 'literal', digits: token, unit: isName(this.peek()) ? this.unit() : '' };
    }
    this.position++;
    const args = [this.sum()];
    while (this.accept(',')) args.push(this.sum());
    return this.closed({ type: 'call', name: token, args });
  }

  /** A power binds to the unit alone: `10 ft^2` is ten square feet. */
  private unit(): string {
    const length = this.peek(1) === '^' && /^\d$/.test(this.peek(2)) ? 3 : 1;
    return this.tokens.slice(this.position, (this.position += length)).join('');
  }

  private closed(inner: Expression): Expression {
    return this.accept(')') ? inner : this.fail();
  }

  private peek(ahead = 0): string {
    return this.tokens[this.position + ahead] ?? '';
  }

  private accept<Token extends string>(...choices: readonly Token[]): Token | undefined {
    const found = choices.find((choice) => choice === this.peek());
    if (found) this.position++;
    return found;
  }

  private fail(): never {
    throw new SyntaxError(`Unexpected ${this.peek() || 'end'} in the equation ${this.source}`);
  }
}

/** Parses a formula in which `{0}`, `{1}` and so on stand for its terms. */
export const parseFormula = memoize((source) => new Parser(source).formula());
