import type { Basis, InputError } from '../units';
import { once } from '../units/memoize';
import { governingCheck, statusOf } from './check';
import { assumptionWarnings } from './inputs/assumption';
import { basesByPath, methodFor, requireBasis } from './inputs/basis-rules';
import { oneOf } from './inputs/plain';
import { Reading } from './inputs/reading';
import { recordingReader, type InputRecord, type ReadInput } from './inputs/records';
import { fieldsSchema } from './inputs/schema';
import type { Fields, GivenFields, JsonSchema, UsedFields } from './inputs/types';
import { unusualWarnings } from './inputs/unusual';
import type { Holder } from './keys/loops';
import { ValuesAdder } from './named-values';
import { labelsOf } from './outputs/answers';
import { resultSchema } from './outputs/schema';
import type { Described, Outputs } from './outputs/types';
import { FORMAT_VERSION, type Calculation, type Result } from './result';
import { withSharedDefinitions } from './shared-definitions';
import { Sheet } from './sheet';
import type { Standard } from './standard';
import { standardProperties, type StandardProperties } from './standard-schema';

/** A calculator's own values. They cannot take the name of a field that every result has. */
export type NamedValues = object & { readonly [Key in keyof Calculation]?: never };

export interface Definition<
  F extends Fields,
  Known extends string,
  Edition,
  Values,
  Declared = Outputs,
> {
  readonly title: string;
  /** The standard, or the name of a method that has no editions. */
  readonly standard: Standard<Known> | string;
  /** The editions that it implements: all of the standard's, unless stated. */
  readonly editions?: readonly Edition[];
  /**
   * What its loads must be factored for, if it has no `method`: its standard's basis, unless stated.
   * Loads that come from combinations of the other basis are refused.
   */
  readonly basis?: Basis | 'any';
  readonly inputs: F;
  /** What each of its named values means. */
  readonly outputs?: Declared;
  /** The few named values that it is run for, which open its report. */
  readonly answers?: readonly NoInfer<keyof Declared & string>[];
  readonly run: (sheet: Sheet, inputs: UsedFields<F> & { readonly edition: Edition }) => Values;
}

export interface EditionInput<Edition> {
  /** The edition of the standard. */
  readonly edition?: Edition | undefined;
}

/** A function from one object of inputs to a result, which also describes itself. */
export interface Calculator<
  F extends Fields = Fields,
  Edition extends string = string,
  Values = unknown,
  Declared = unknown,
> {
  (input: GivenFields<F> & EditionInput<Edition>): Result<Described<Values, Declared>>;
  /** The same call for input that the compiler cannot see, such as parsed JSON or a form's text. */
  fromJSON(input: unknown): Result<Described<Values, Declared>>;
  /** Every bad field of an input, found without running it. Rules between fields wait for the call. */
  validate(input: unknown): readonly InputError[];
  /** The same check as a Standard Schema, for form libraries. */
  readonly '~standard': StandardProperties<GivenFields<F> & EditionInput<Edition>>;
  readonly title: string;
  /** The full names of the editions that it implements, or its method's name. */
  readonly standards: readonly string[];
  readonly editions: readonly Edition[];
  /** The declared inputs, with `edition`. */
  readonly inputs: F;
  /** The JSON Schema of the input. It is valid in draft 7 and in every later draft. */
  readonly schema: JsonSchema;
  /** The declared named values. */
  readonly outputs: Declared & Outputs;
  /** The names of the values that are its answer. */
  readonly answers: readonly string[];
  /** The JSON Schema of the result's JSON. */
  readonly resultSchema: JsonSchema;
}

/** What a calculator takes, as in `InputOf<typeof compression>`. */
export type InputOf<C> = C extends (input: infer Given) => unknown ? Given : never;

function editionField({ defaultEdition }: Standard, editions: readonly string[]): Fields {
  const options = editions.includes(defaultEdition) ? { default: defaultEdition } : {};
  return { edition: oneOf('Edition', editions, options) };
}

function resultOf(sheet: Sheet, head: Head): Calculation {
  const { checks, warnings, steps, diagrams } = sheet;
  const governing = governingCheck(checks);
  return {
    formatVersion: FORMAT_VERSION,
    title: head.title,
    standard: head.standard,
    status: statusOf(checks),
    ratio: governing?.ratio,
    governing,
    checks,
    warnings: warnings.length > 0 ? warnings.map(({ text }) => text) : [],
    warningDetails: warnings,
    answerLabels: head.answerLabels,
    inputs: head.inputs,
    steps,
    diagrams,
  };
}

const COMMON_FIELDS = new Set(
  Object.keys(resultOf(new Sheet(), { title: '', standard: '', inputs: {}, answerLabels: {} })),
);

type Head = Pick<Calculation, 'title' | 'standard' | 'inputs' | 'answerLabels'>;

/** Holds the loads to the calculator's one basis, or makes its `method` follow them. */
function settleBasis(
  { used, records }: ReadInput,
  { factored, defaults }: Reading,
  methodKey: string | undefined,
  basis: Basis | 'any' = 'any',
): void {
  if (methodKey === undefined) {
    if (basis !== 'any') requireBasis(factored, basis);
    return;
  }
  const place = defaults.indexOf(methodKey);
  const method = methodFor(factored, methodKey, place < 0 ? (used[methodKey] as Basis) : undefined);
  if (!method) return;
  used[methodKey] = method;
  records[methodKey] = { ...(records[methodKey] as InputRecord), value: method, isDefault: false };
  if (place >= 0) defaults.splice(place, 1);
}

/** The round trip drops absent keywords and turns defaults into their JSON. */
const schemaProperty = (make: () => JsonSchema): PropertyDescriptor => ({
  enumerable: true,
  get: (): unknown => withSharedDefinitions(JSON.parse(JSON.stringify(make())) as JsonSchema),
});

/** Declares a calculator: its inputs, and the work that it does on a sheet. */
export function calculator<
  F extends Fields,
  Values extends NamedValues,
  Known extends string = never,
  const Edition extends Known = Known,
  Declared extends Outputs = Outputs,
>(
  definition: Definition<F, Known, Edition, Values, Declared>,
): Calculator<F, Edition, Values, Declared> {
  const { title, standard, run, answers = [] } = definition;
  const outputs = definition.outputs ?? {};
  const answerLabels = labelsOf(outputs, [...answers]);
  const isMethod = typeof standard === 'string';
  const editions = isMethod
    ? []
    : (definition.editions ?? (Object.keys(standard.editions) as Edition[]));
  const standards = isMethod ? [standard] : editions.map((edition) => standard.editions[edition]);
  const inputs = { ...definition.inputs, ...(isMethod ? {} : editionField(standard, editions)) };
  // A program calls few of the calculators that it imports, so this waits for the first call.
  const reader = once(() => recordingReader(inputs));
  const methodKey = Object.keys(inputs).find((key) => inputs[key]?.followsLoads);
  const basis = definition.basis ?? (isMethod ? undefined : standard.basis);
  const adder = new ValuesAdder(title, COMMON_FIELDS);

  const calculate = (given: unknown): Result<Values> => {
    const reading = new Reading();
    const read = reader()(given, reading);
    const used = read.used as UsedFields<F> & { readonly edition: Edition };
    if (reading.factored.length > 0) settleBasis(read, reading, methodKey, basis);
    const bases = reading.factored.length > 0 ? basesByPath(reading.factored) : undefined;
    const sheet = new Sheet(reading.defaults, bases);
    if (reading.unusual.length > 0) sheet.warnings.push(...unusualWarnings(reading.unusual));
    const values = run(sheet, used);
    if (reading.assumed.length > 0) {
      sheet.warnings.push(...assumptionWarnings(reading.assumed, sheet.checks, sheet.warnings));
    }
    const head = {
      title,
      standard: standards[isMethod ? 0 : editions.indexOf(used.edition)] as string,
      inputs: read.records,
      answerLabels,
    };
    const result = resultOf(sheet, head) as Calculation & Holder;
    adder.add(result, values);
    return result as Result<Values>;
  };

  const validate = (given: unknown): InputError[] => {
    const errors: InputError[] = [];
    const reading = new Reading(errors);
    const read = reading.part(() => reader()(given, reading), given, '');
    if (errors.length > 0) return errors;
    reading.part(
      () => {
        settleBasis(read, reading, methodKey, basis);
      },
      given,
      '',
    );
    return errors;
  };

  const about = { title, standards, editions, inputs, outputs, answers };
  return Object.defineProperties(
    Object.assign(
      calculate,
      { fromJSON: calculate, validate, '~standard': standardProperties(validate) },
      about,
    ),
    {
      schema: schemaProperty(() => ({ title, ...fieldsSchema(inputs) })),
      resultSchema: schemaProperty(() => ({ title, ...resultSchema(outputs) })),
    },
  ) as unknown as Calculator<F, Edition, Values, Declared>;
}
