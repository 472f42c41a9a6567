import { InputError, type Sheet } from '../../calc';
import { minBy } from '../../calc/lists';
import type { Force, Moment, Quantity } from '../../units';
import { torsionalStrength } from '../combined/torsion';
import { compressiveStrength, type CompressiveStrength } from '../compression/strength';
import type { FlexureAxis } from '../flexure/beam';
import {
  dependsOnSense,
  flexuralStrength,
  type FlexuralStrength,
  type Sense,
} from '../flexure/strength';
import type { BendingAxis } from '../member-inputs';
import { oncePerSteel } from '../once-per-steel';
import { shearStrength } from '../shear/strength';
import { tensileRupture, tensileYielding } from '../tension/strength';
import type { Design } from './inputs';
import { rowCb, type RowGradient } from './row-gradient';

export interface Available<Value extends Quantity = Quantity> {
  readonly clause: string;
  readonly available: Value;
  /** Prints a strength that holds for a few rows only, and so is not yet on the sheet. */
  readonly show?: ((sheet: Sheet) => void) | undefined;
}

/** Rupture needs both Fu and the connection, and nothing else uses them. */
export function requireWholeEnds({ Fu, connection, holes, An }: Partial<Design>): void {
  if (!(Fu ?? connection ?? holes ?? An)) return;
  if (!Fu) throw new InputError('Fu', 'the tensile strength, to check rupture', Fu);
  if (!connection)
    throw new InputError('connection', 'the end connection, to check rupture', connection);
}

function inTension(sheet: Sheet, design: Design): Available<Force> {
  const { Fu, connection, holes, An } = design;
  const gross = { clause: 'D2(a)', available: tensileYielding(sheet, design).available };
  if (!Fu || !connection) {
    sheet.warn(
      'Rupture (D2(b)) is not checked. Give Fu and connection.',
      'tension-rupture-not-checked',
    );
    return gross;
  }
  const { available } = tensileRupture(sheet, design, { Fu, connection, holes, An });
  return gross.available.exceeds(available) ? { clause: 'D2(b)', available } : gross;
}

const unstiffenedShear = oncePerSteel(
  (
    sheet,
    section: Design['section'],
    Fy,
    method: Design['method'],
    edition: Design['edition'],
    axis: BendingAxis,
    Lv: Design['Lv'],
  ) => shearStrength(sheet, { section, Fy, method, edition, axis, Lv }),
);

interface Bent {
  readonly axis: FlexureAxis;
  readonly strength: FlexuralStrength & Available<Moment>;
}

/** A member's available strengths. Each is worked on the sheet once, when a force first needs it. */
export class MemberStrengths {
  inCompression: CompressiveStrength | undefined;
  inTension: Available<Force> | undefined;
  inTorsion: Available<Moment> | undefined;
  readonly inShear: Partial<Record<BendingAxis, Available<Force> | undefined>> = {};
  readonly inFlexure: Bent[] = [];
  private readonly flexureByKey = new Map<string, Bent['strength']>();

  constructor(
    private readonly sheet: Sheet,
    readonly design: Design,
  ) {}

  /** A round tube is the same about every axis, so each of its strengths is worked once. */
  private get isRound(): boolean {
    return this.design.section.shape === 'round HSS';
  }

  compression(): Available<Force> {
    this.inCompression ??= this.sheet.section('Compression', 'Chapter E', (part) =>
      compressiveStrength(part, this.design),
    );
    return { clause: 'E1', available: this.inCompression.available };
  }

  tension(): Available<Force> {
    return (this.inTension ??= this.sheet.section('Tension', 'Chapter D', (part) =>
      inTension(part, this.design),
    ));
  }

  flexure(axis: FlexureAxis, asked: Sense, given?: RowGradient): Available<Moment> {
    const sense = dependsOnSense(this.design.section, axis) ? asked : 'both';
    const gradient = this.isRound ? undefined : given;
    const ownCb = gradient ? [gradient.Cb?.base, gradient.tension?.base].join() : '';
    const key = axis + sense + ownCb;
    let strength = this.flexureByKey.get(key);
    if (!strength) {
      const same = this.isRound ? this.inFlexure[0]?.strength : undefined;
      strength = same ?? this.workFlexure(axis, sense, gradient);
      this.flexureByKey.set(key, strength);
      this.inFlexure.push({ axis, strength });
    }
    return strength;
  }

  /** The least of the strengths that were called for about an axis, or about an angle's principal one. */
  leastInFlexure(geometric: FlexureAxis, principal: FlexureAxis): Moment | undefined {
    const about = this.inFlexure.filter(({ axis }) => axis === geometric || axis === principal);
    return minBy(about, ({ strength }) => strength.available.base)?.strength.available;
  }

  private workFlexure(axis: FlexureAxis, sense: Sense, gradient?: RowGradient): Bent['strength'] {
    const { section, Fy, method, edition, Lb } = this.design;
    const about = this.isRound ? 'any axis' : axis;
    const title = `Flexure about ${about}${sense === 'both' ? '' : `, ${sense}`}`;
    const work = (part: Sheet): FlexuralStrength => {
      const Cb = gradient ? rowCb(part, this.design, gradient) : this.design.Cb;
      return flexuralStrength(part, { section, Fy, method, edition, axis, Lb, Cb }, sense);
    };
    if (!gradient) return this.sheet.section(title, 'Chapter F', work);
    return {
      ...this.sheet.trial(work).values,
      show: (sheet) => void sheet.section(title, 'Chapter F', work),
    };
  }

  shear(axis: BendingAxis): Available<Force> {
    const { section, Fy, method, edition, Lv } = this.design;
    if (this.isRound) this.inShear[axis] ??= this.inShear.x ?? this.inShear.y;
    const title = this.isRound ? 'Shear in any direction' : `Shear with M${axis}`;
    return (this.inShear[axis] ??= this.sheet.section(title, 'Chapter G', (part) =>
      unstiffenedShear(part, section, Fy, method, edition, axis, Lv),
    ));
  }

  torsion(): Available<Moment> {
    return (this.inTorsion ??= this.sheet.section('Torsion', 'H3', (part) =>
      torsionalStrength(part, this.design, this.design.L),
    ));
  }
}
