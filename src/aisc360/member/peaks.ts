import { peaksAlong, type Peaks as PeaksAlong, type Reach } from '../../mechanics/loads/peaks';
import { isRound } from '../combined/interaction';
import type { Demand, Demands } from './checks';
import type { MemberStrengths } from './strengths';

/** The forces at one place of a member, against their strengths. */
export interface Station {
  readonly name: string;
  readonly place: number | undefined;
  readonly demands: Demands;
}

export type Peaks = PeaksAlong<Station>;

const usageOf = (demand: Demand | undefined): number =>
  demand ? Math.abs(demand.required.base) / demand.available.base : 0;

const isCompressed = ({ demands }: Station): boolean => (demands.P?.required.base ?? 0) > 0;

function bucklesLaterally({ design: { section, Lb }, inFlexure }: MemberStrengths): boolean {
  const canBuckle = !isRound(section) && section.shape !== 'rectangular HSS';
  return inFlexure.some(
    ({ axis, strength: { Lp } }) =>
      axis === 'x' && (Lp ? Lb.exceeds(Lp) : canBuckle && Lb.base > 0),
  );
}

function reachOf(strengths: MemberStrengths, stations: readonly Station[]): Reach | undefined {
  const { Lb, Lcx, Lcy } = strengths.design;
  if (strengths.inCompression?.Fe && stations.some(isCompressed)) {
    return {
      moments: Math.max(Lb.base, Math.min(Lcx.base, Lcy.base)),
      axial: Math.max(Lb.base, Lcx.base, Lcy.base),
    };
  }
  return bucklesLaterally(strengths) ? { moments: Lb.base, axial: Lb.base } : undefined;
}

/**
 * The forces that count together in H1.1. A member that cannot buckle has none, and nor has an
 * angle, since H2 is for the stresses at one point.
 */
export function peaksOf(strengths: MemberStrengths, stations: readonly Station[]): Peaks[] {
  const { section } = strengths.design;
  const reach = stations.length > 1 && section.shape !== 'angle' && reachOf(strengths, stations);
  if (!reach) return [];
  return peaksAlong(stations, {
    reach,
    placeOf: ({ place }) => place,
    usageOf: ({ demands }, force) => usageOf(demands[force]),
    hasResultant: isRound(section),
  });
}
