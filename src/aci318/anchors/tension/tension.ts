import { term, type Sheet } from '../../../calc';
import { maxBy } from '../../../calc/lists';
import { lb } from '../../../units';
import type { AnchorForce } from '../anchor-forces';
import { isHeaded, type Adhesive } from '../anchor-input';
import { skips, type Design } from '../anchor-design';
import type { Load } from '../inputs';
import { loaded, totalForce, type Loaded } from '../layout';
import {
  checkStrength,
  concretePhi,
  steelPhi,
  tensionOf,
  workWorst,
  type LimitState,
  type Resistance,
} from '../limit-state';
import { anchorReinforcement } from '../reinforcement';
import { isReduced } from '../seismic';
import { blowoutFaces, blowoutStrength } from './blowout';
import { basicBond, bondPhi, bondStrength, seismicBond, type Bond } from './bond';
import { tensionBreakout, type TensionBreakout } from './breakout';
import { checkGroups, partName } from './parts';
import { pulloutStrength } from './pullout';

/** The limit states in tension. One that does not apply, or was switched off, is absent. */
export interface Tension {
  readonly steel: LimitState;
  readonly breakout?: (LimitState & TensionBreakout) | undefined;
  /** The breakout of some of a group's anchors, if that is worse than the whole group's. */
  readonly partBreakout?: (LimitState & TensionBreakout) | undefined;
  readonly reinforcement?: LimitState | undefined;
  readonly pullout?: LimitState | undefined;
  readonly blowout?: LimitState | undefined;
  readonly bond?: (LimitState & Bond) | undefined;
  /** The bond of some of a group's anchors, if that is worse than the whole group's. */
  readonly partBond?: (LimitState & Bond) | undefined;
  readonly sustained?: LimitState | undefined;
}

type Breakout = LimitState & TensionBreakout;

interface Pull {
  readonly design: Design;
  readonly load: Load;
  /** The anchors in tension, and the one that has the most. */
  readonly anchors: readonly Loaded[];
  readonly highest: Loaded;
}

/** The parts of a check that every failure of the concrete shares. */
const onConcrete = (
  { design, load }: Pull,
  group: readonly Loaded[],
): Pick<Resistance, 'anchors' | 'demand' | 'reduced'> => ({
  anchors: group,
  demand: tensionOf(totalForce(group)),
  reduced: isReduced(design, load, 'concrete in tension'),
});

function steel(sheet: Sheet, { design, load, highest }: Pull): LimitState {
  return checkStrength(sheet, design, {
    name: 'Steel in tension',
    clause: design.clause.steelTension,
    anchors: [highest],
    demand: tensionOf(highest.force),
    nominal: term('N_sa', design.steel.Nsa),
    phi: steelPhi(sheet, design, 'tension'),
    reduced: isReduced(design, load, 'other'),
  });
}

function breakout(sheet: Sheet, pull: Pull): Pick<Tension, 'breakout' | 'partBreakout'> {
  const { design, anchors } = pull;
  const reach = 1.5 * design.anchor.hef.base;
  const work = (page: Sheet, group: readonly Loaded[], name: string): Breakout => {
    const strength = tensionBreakout(page, design, group);
    const state = checkStrength(page, design, {
      name,
      clause: design.clause.tensionBreakout,
      ...onConcrete(pull, group),
      nominal: strength.nominal,
      phi: concretePhi(page, design, 'tension'),
    });
    // Spelt out, since spreads that share a field took a fifth of the whole check's time.
    const { anchors, demand, capacity, ratio } = state;
    const { hef, ANc, ANco, Nb, psiEc, psiEd, psiC, psiCp, nominal } = strength;
    return {
      anchors,
      demand,
      nominal,
      capacity,
      ratio,
      hef,
      ANc,
      ANco,
      Nb,
      psiEc,
      psiEd,
      psiC,
      psiCp,
    };
  };
  const [breakout, partBreakout] = checkGroups(
    sheet,
    design,
    { name: 'Breakout in tension', anchors, reach },
    work,
  );
  return { breakout, partBreakout };
}

function pullout(sheet: Sheet, pull: Pull): LimitState | undefined {
  const { design, load, highest } = pull;
  const { anchor, clause } = design;
  if (anchor.type === 'adhesive') return undefined;
  const nominal = pulloutStrength(sheet, design, anchor, !!load.seismic);
  if (!nominal) return undefined;
  const phi = concretePhi(sheet, design, 'pullout');
  const named = { name: 'Pullout', clause: clause.pullout };
  return checkStrength(sheet, design, { ...named, ...onConcrete(pull, [highest]), nominal, phi });
}

function blowout(sheet: Sheet, pull: Pull): LimitState | undefined {
  const { design, anchors } = pull;
  const { anchor, clause } = design;
  if (!isHeaded(anchor)) return undefined;
  const faces = blowoutFaces(design, anchors);
  if (faces.length === 0) sheet.note(clause.blowout, 'No anchor in tension has hef above 2.5 ca1.');
  return workWorst(sheet, clause.blowout, faces, (page, face) =>
    checkStrength(page, design, {
      name: face.isPart ? partName('Side-face blowout') : 'Side-face blowout',
      clause: clause.blowout,
      ...onConcrete(pull, face.group),
      nominal: blowoutStrength(page, design, anchor, face),
      phi: concretePhi(page, design, 'tension'),
    }),
  );
}

function bond(
  sheet: Sheet,
  pull: Pull,
  anchor: Adhesive,
): Pick<Tension, 'bond' | 'partBond' | 'sustained'> {
  const { design, load, anchors, highest } = pull;
  const { clause } = design;
  const basic = basicBond(sheet, design, anchor);
  const used = load.seismic ? seismicBond(sheet, anchor, basic) : basic;
  const phi = bondPhi(sheet, design, anchor);
  const [bond, partBond] = checkGroups(
    sheet,
    design,
    { name: 'Bond', anchors, reach: used.cNa.base },
    (page, group, name) => {
      const strength = bondStrength(page, design, used, group);
      const named = { name, clause: clause.bond, nominal: strength.nominal, phi };
      return {
        ...checkStrength(page, design, { ...named, ...onConcrete(pull, group) }),
        ...strength,
      };
    },
  );

  const fraction = load.sustainedFraction ?? term('β_s', 1);
  if (fraction.base === 0) return { bond, partBond };
  const sustained = checkStrength(sheet, design, {
    name: 'Sustained tension',
    clause: clause.sustained,
    anchors: [highest],
    demand: sheet.equation('N_ua,s', lb, clause.sustained, 'Sustained tension in one anchor')`
      ${fraction} * ${tensionOf(highest.force)}`,
    nominal: sheet.equation('N_s', lb, clause.sustained, 'Bond under sustained tension')`
      0.55 * ${basic.Nba}`,
    phi,
    reduced: false,
  });
  return { bond, partBond, sustained };
}

/** Checks the anchors that are in tension, if any is. */
export function checkTension(
  sheet: Sheet,
  design: Design,
  load: Load,
  forces: readonly AnchorForce[],
): Tension | undefined {
  const anchors = forces.filter(({ N }) => N > 0).map((one) => loaded(one, one.N));
  const highest = maxBy(anchors, ({ force }) => force);
  if (!highest) return undefined;
  const pull = { design, load, anchors, highest };
  const { anchor, clause, tensionReinforcement: bars } = design;
  const part = <Value>(title: string, cited: string, work: (s: Sheet, p: Pull) => Value): Value =>
    sheet.section(title, cited, (page) => work(page, pull));

  const inSteel = part('Steel', clause.steelTension, steel);
  const reinforcement =
    bars &&
    part('Anchor reinforcement', clause.tensionReinforcement, (page) =>
      anchorReinforcement(page, design, 'tension', bars, onConcrete(pull, anchors)),
    );
  const breaksOut = !bars && !skips(design, 'tension breakout');
  const common = {
    steel: inSteel,
    reinforcement,
    ...(breaksOut ? part('Concrete breakout', clause.tensionBreakout, breakout) : {}),
  };
  if (anchor.type === 'adhesive') {
    return { ...common, ...part('Adhesive', clause.bond, (page) => bond(page, pull, anchor)) };
  }
  const blowsOut = isHeaded(anchor) && !skips(design, 'side-face blowout');
  return {
    ...common,
    pullout: part('Pullout', clause.pullout, pullout),
    blowout: blowsOut ? part('Side face', clause.blowout, blowout) : undefined,
  };
}
