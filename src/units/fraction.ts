/** Twice the digits that a number holds, so that rounding to them first changes nothing. */
const DIGITS = 34;

/** An exact ratio of integers, so that a product of decimals is rounded only once, at its end. */
export class Fraction {
  private constructor(
    private readonly numerator: bigint,
    private readonly denominator: bigint,
  ) {}

  /** A finite decimal, as it is written: 0.1 is one tenth. */
  static of(value: Fraction | number | string): Fraction {
    if (typeof value === 'object') return value;
    if (Number.isSafeInteger(value)) return new Fraction(BigInt(value), 1n);
    const [mantissa = '', exponent = 0] = String(value).split('e');
    const [whole = '', decimals = ''] = mantissa.split('.');
    const scale = new Fraction(10n, 1n).pow(Number(exponent) - decimals.length);
    return new Fraction(BigInt(whole + decimals), 1n).times(scale);
  }

  times(factor: Fraction | number): Fraction {
    const { numerator, denominator } = Fraction.of(factor);
    return new Fraction(this.numerator * numerator, this.denominator * denominator);
  }

  over(divisor: Fraction | number): Fraction {
    return this.times(Fraction.of(divisor).pow(-1));
  }

  /** Raises it to a whole power. */
  pow(power: number): Fraction {
    const exponent = BigInt(Math.abs(power));
    const [above, below] = [this.numerator ** exponent, this.denominator ** exponent];
    return power < 0 ? new Fraction(below, above) : new Fraction(above, below);
  }

  /** The nearest number. */
  toNumber(): number {
    const { numerator, denominator } = this;
    const [above, below] = [Number(numerator), Number(denominator)];
    if (Number.isSafeInteger(above) && Number.isSafeInteger(below)) return above / below;
    const shift = DIGITS + String(denominator).length;
    return Number(`${(numerator * 10n ** BigInt(shift)) / denominator}e-${shift}`);
  }
}
