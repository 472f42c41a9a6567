import { calculator, input, output } from '../../calc';
import { usual } from '../../mechanics/usual-ranges';
import { inch, unitless } from '../../units';
import { methodInput } from '../design-method';
import { memberInputs, warnOfUnlisted } from '../member-inputs';
import { leastRadius } from '../sections/measures';
import { propertyTable } from '../sections/property-table';
import { aisc360 } from '../standard';
import { connectionInput } from './shear-lag';
import { netAreaInputs, tensileRupture, tensileYielding } from './strength';

const showProperties = propertyTable((section) => [section.A, leastRadius(section)]);

/** The tensile strength of a member, by Chapter D: yielding, and rupture with holes and shear lag. */
export const tension = calculator({
  title: 'Axial tension',
  standard: aisc360,
  inputs: {
    ...memberInputs,
    Fu: input.stress('Specified minimum tensile strength', { usual: usual.steelTensile }),
    connection: connectionInput,
    ...netAreaInputs,
    L: input.length('Length of the member, for its slenderness', {
      optional: true,
      usual: usual.memberLength,
    }),
    method: methodInput,
    P: input.force('Required tensile strength', {
      atLeast: 0,
      optional: true,
      symbol: 'P_r',
      usual: usual.force,
    }),
  },
  outputs: {
    An: output.area('Net area'),
    U: output.number('Shear lag factor'),
    Ae: output.area('Effective net area'),
    slenderness: output.number('Slenderness, L/r; absent without L'),
    yielding: output.force('Available strength in yielding of the gross section'),
    rupture: output.force('Available strength in rupture of the net section'),
    Pn: output.force('Nominal strength of the limit state that governs'),
    limitState: output.text('Limit state that governs'),
    available: output.force('Available strength: φPn for LRFD, or Pn/Ω for ASD'),
  },
  answers: ['available', 'limitState'],
  run(sheet, given) {
    const { section, L, P } = given;
    warnOfUnlisted(sheet, given);
    const r = leastRadius(section);
    showProperties(sheet, section);
    const slenderness =
      L && sheet.equation('L/r', unitless, 'D1', 'Member slenderness')`${L} / ${r}`;
    if (slenderness?.exceeds(unitless(300)) && section.shape !== 'round bar') {
      sheet.warn(
        'L/r is above the 300 that D1 recommends as a limit.',
        'slenderness-above-recommended',
      );
    }
    if (given.section.shape === 'double angle') {
      sheet.equation('a_max', inch, 'D4', 'Greatest spacing of connectors that is recommended')`
        300 * ${given.section.angle.z.r}`;
    }
    const gross = tensileYielding(sheet, given);
    const { An, U, Ae, ...net } = tensileRupture(sheet, given, given);
    if (P) {
      sheet.check('Tensile yielding', 'D2(a)', P, gross.available);
      sheet.check('Tensile rupture', 'D2(b)', P, net.available);
    }
    const ruptures = gross.available.exceeds(net.available);
    const { Pn, available } = ruptures ? net : gross;
    const limitState = ruptures ? 'rupture' : 'yielding';
    return {
      An,
      U,
      Ae,
      slenderness,
      yielding: gross.available,
      rupture: net.available,
      Pn,
      limitState,
      available,
    };
  },
});
