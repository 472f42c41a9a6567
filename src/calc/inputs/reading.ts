import { InputError, type Basis, type Quantity } from '../../units';
import type { Assumed } from './assumption';

/** A value outside the usual range of its input. */
export interface UnusualValue {
  readonly path: string;
  readonly description: string;
  readonly value: Quantity;
  readonly usual: readonly [low: Quantity | number, high: Quantity | number];
}

/** A combination, a row of forces or a single force that says what it was factored for. */
export interface FactoredValue {
  readonly path: string;
  readonly basis: Basis;
}

/** What reading an input finds out, beside its value. */
export class Reading {
  /** The path of each default that was filled in. */
  readonly defaults: string[] = [];
  readonly assumed: Assumed[] = [];
  readonly unusual: UnusualValue[] = [];
  readonly factored: FactoredValue[] = [];

  /** With `errors`, a bad field is listed there and the reading goes on. */
  constructor(readonly errors?: InputError[]) {}

  /** Reads one field or item. It has no value if it is bad and the errors are being listed. */
  part<Used>(
    read: (value: unknown, path: string, reading: this) => Used,
    value: unknown,
    path: string,
  ): Used {
    if (!this.errors) return read(value, path, this);
    try {
      return read(value, path, this);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.refuse(error);
      return undefined as Used;
    }
  }

  refuse(error: InputError): void {
    if (!this.errors) throw error;
    this.errors.push(error);
  }

  /** Takes over what another reading found. */
  add({ defaults, assumed, unusual, factored }: Reading): void {
    if (defaults.length + assumed.length + unusual.length + factored.length === 0) return;
    for (const value of assumed) this.assumed.push(value);
    for (const path of defaults) this.defaults.push(path);
    for (const value of unusual) this.unusual.push(value);
    for (const value of factored) this.factored.push(value);
  }
}
