// Writes the arithmetic of each equation as code, so that Node need not interpret its formula. The
// formula is still parsed at its first use, for its dimensions.
import type { Plugin } from 'rolldown';
import { Visitor } from 'rolldown/utils';
import { formulaOf } from '../../src/calc/equation/call-site';
import { parseFormula, type Expression } from '../../src/calc/equation/syntax';
import { parseUnit } from '../../src/units/unit';
import { withEdits, type Edit } from './edits';

/** The functions of an equation that `Math` has. One that rounds is left to the engine. */
const MATH_NAMES = new Map([
  ...'min max sqrt cbrt abs exp log10 sin cos tan asin acos atan'
    .split(' ')
    .map((name) => [name, name] as const),
  ['ln', 'log'],
]);

/** The operations are in the order of `compile`'s, so that every bit agrees. Node squares by a product, as it does. */
function codeOf(expression: Expression): string {
  switch (expression.type) {
    case 'literal':
      return String(Number(expression.digits || 1) * parseUnit(expression.unit).size);
    case 'pi':
      return 'Math.PI';
    case 'term':
      return `t[${expression.index}].base`;
    case 'group':
      return codeOf(expression.inner);
    case 'negate':
      return `(0-${codeOf(expression.inner)})`;
    case 'call':
      return `Math.${MATH_NAMES.get(expression.name)}(${expression.args.map(codeOf).join()})`;
    case 'binary': {
      const { left, operator, right } = expression;
      return `(${codeOf(left)}${operator === '^' ? '**' : operator}${codeOf(right)})`;
    }
  }
}

/** The code of a formula's `Arithmetic`. */
export function arithmeticOf(formula: string): string | undefined {
  const calls = [...formula.matchAll(/([A-Za-z]\w*) ?\(/g)];
  if (!calls.every(([, name = '']) => MATH_NAMES.has(name))) return undefined;
  const { left, comparison } = parseFormula(formula);
  const right = comparison ? `v[1]=${codeOf(comparison.right)}` : '';
  return `(t,v)=>{v[0]=${codeOf(left)};${right}}`;
}

/** The methods of a sheet that give a tag, each with the one that takes a template, and its arity. */
const DIRECT = new Map([
  ['equation', { method: 'equationOf', arity: 4 }],
  ['branch', { method: 'branchOf', arity: 3 }],
]);

const NOT_ONE_VALUE = new Set(['SpreadElement', 'SequenceExpression']);

/** Turns sheet.equation(…)`${a} * ${b}` into sheet.equationOf(…, template, [a, b]). */
export const compiledEquations = {
  name: 'compiled-equations',
  renderChunk(code) {
    const edits: Edit[] = [];
    const names: string[] = [];
    new Visitor({
      TaggedTemplateExpression({ tag, quasi }) {
        if (tag.type !== 'CallExpression' || tag.callee.type !== 'MemberExpression') return;
        const { property } = tag.callee;
        const direct = property.type === 'Identifier' ? DIRECT.get(property.name) : undefined;
        const last = tag.arguments.at(-1);
        const parts = [...tag.arguments, ...quasi.expressions];
        if (!direct || !last || parts.some(({ type }) => NOT_ONE_VALUE.has(type))) return;

        const strings = quasi.quasis.map(({ value }) => (value.cooked ?? '').replace(/\s+/g, ' '));
        const name = `template$${names.length}`;
        names.push(name);
        const arithmetic = arithmeticOf(formulaOf(strings));
        const template = `${name}??={strings:${JSON.stringify(strings)},arithmetic:${arithmetic},site:undefined}`;
        const leftOut = ', undefined'.repeat(direct.arity - tag.arguments.length);
        edits.push({ position: property.start, end: property.end, text: direct.method });
        let position = last.end;
        let text = `${leftOut}, ${template}, [`;
        for (const operand of quasi.expressions) {
          edits.push({ position, end: operand.start, text });
          [position, text] = [operand.end, ', '];
        }
        edits.push({
          position,
          end: quasi.end,
          text: quasi.expressions.length > 0 ? '])' : `${text}])`,
        });
      },
    }).visit(this.parse(code));
    if (names.length === 0) return code;
    return `${withEdits(code, edits)}\nvar ${names.join(', ')};\n`;
  },
} satisfies Plugin;
