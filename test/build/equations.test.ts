// The build for Node writes each equation's arithmetic as code. It must agree with the engine to the bit.
import fc from 'fast-check';
import { parseAst } from 'rolldown/parseAst';
import { describe, expect, test } from 'vitest';
import { calculator, term } from 'loadpath';
import { deg, ft, inch, rad, unitless } from 'loadpath/units';
import { arithmeticOf, compiledEquations } from '../../scripts/build/equations';

const transformed = (code) => compiledEquations.renderChunk.call({ parse: parseAst }, code);

/** The JSON of what some code does on a sheet. */
function worked(code, a, b) {
  const names = { a: term('a', a), b: term('b', b), deg, ft, inch, rad, unitless };
  const work = new Function('sheet', ...Object.keys(names), `${code}\nreturn work();`);
  const run = (sheet) => ({ answer: work(sheet, ...Object.values(names)) });
  return JSON.stringify(calculator({ title: 'Test', standard: 'Test', inputs: {}, run })({}));
}

const equation = (formula, unit = 'unitless') => `sheet.equation('y', ${unit}, '1')\`${formula}\``;

describe('a compiled equation gives the result of the one that it is made from', () => {
  test.each([
    equation('${a} - ${b} - 1 + ${a} / ${b} / 3 * 7'),
    equation('${a} - (${b} - 1) / (${a} * ${b})'),
    equation('-${a}^2 + 2^-${b} - -${a}'),
    equation('${a}^${b}^0.5 + (${a}^${b})^0.5 + 0.658^(${a} / ${b})'),
    equation('pi^2 * 1.5e-3 * ${a}^(1 / 3)'),
    equation('min(${a}, ${b}, 2) - 3 * max(${a}, ${b}, 2)'),
    equation('sqrt(${a}) + 2 * cbrt(${a}) + 3 * abs(-${b}) + 5 * exp(${b})'),
    equation('ln(${a}) + 2 * log10(${b})'),
    equation('sin(${rad(a.base)}) + 2 * cos(${deg(b.base)}) + 3 * tan(10 deg)'),
    equation('asin(${a} / 9) + 2 * acos(${b} / 9) + 3 * atan(${a})', 'deg'),
    equation('${ft(a.base)} + 15 ft + 10 ft^2 / ${inch(b.base)} + mm', 'ft'),
    equation('ceil(${a}) + floor(${b})'),
    equation('2 + 3'),
    equation('${3} * ${a.base > 2 ? a : b} + ${(a, b)}'),
    equation(`\${a} *\n    \${${equation('${b} + 1')}}`),
    "sheet.equation(`y${1}`, unitless, '1', 'With a description',\n)`${a}`",
    "sheet.branch('1', 'Less', 'Not less')`${a} + 1 < 2 * ${b}`",
    "sheet.branch('1', 'At least', 'Less')`${a} >= ${a}`",
  ])('%s', (expression) => {
    const code = `function work() { return ${expression}; }`;
    const compiled = transformed(code);
    const number = fc.integer({ min: 50, max: 400 }).map((hundredths) => hundredths / 100);
    fc.assert(
      fc.property(number, number, (a, b) => {
        expect(worked(compiled, a, b)).toBe(worked(code, a, b));
      }),
      { seed: 3, numRuns: 20 },
    );
  });
});

test('the tag is replaced, and its arithmetic is written out', () => {
  const code = transformed(equation('${a} * ${b}'));
  expect(code).toContain('sheet.equationOf(');
  expect(code).toContain('v[0]=(t[0].base*t[1].base)');
  expect(code).not.toContain('`');
});

test('other tags, and rounding, are left alone', () => {
  const others = 'String.raw`a${b}`; stress`${a}`; sheet.solve(a)`x = ${b}`;';
  expect(transformed(others)).toBe(others);
  expect(arithmeticOf('ceil({0})')).toBeUndefined();
});

test('a compiled equation still has its dimensions checked', () => {
  const code = transformed(`function work() { return ${equation('${ft(1)} + ${a}', 'ft')}; }`);
  expect(() => worked(code, 1, 1)).toThrow(/a plain number stands where a length is needed/);
});
