import { recordOf } from '../../calc/lists';
import { inch, type Basis, type Length } from '../../units';
import { lookUp } from '../combinations';
import { forcesAt, type SectionForces } from '../design-forces';
import { distance, quantityOf } from '../envelope';
import { locateGiven, type Position } from '../load-inputs';
import type { Curve } from '../numerics/curve';
import type { FrameInputs } from './inputs';
import { ownGetters } from './own-getters';
import type { Node } from './nodes';
import {
  displacementParts,
  reactionParts,
  type Displacement,
  type Reaction,
  type Readings,
} from './readings';
import { savedTables, type SavedTables } from './saved-tables';

/** The results at one place on a member. Where a force jumps, it is that of the side farther from zero. */
export interface FrameStation {
  readonly combination: string;
  readonly member: string;
  readonly at: Length;
  readonly forces: SectionForces;
  /** The movement along the member's x axis, with that of its nodes. */
  readonly dx: Length;
  /** The movement along the member's y axis, with that of its nodes. */
  readonly dy: Length;
}

/** Some value for each of several named things. */
export function byName<Named extends { readonly name: string }, Value>(
  list: readonly Named[],
  make: (named: Named) => Value,
): Record<string, Value> {
  return recordOf(list, ({ name }) => name, make);
}

const addGetters = /* @__PURE__ */ ownGetters<FrameResponse>('reactions', 'displacements');

/** A frame under one combination. */
export class FrameResponse {
  /** What the combination was factored for, if it says. */
  readonly basis: Basis | undefined;
  readonly #readings: Readings;
  readonly #save: FrameInputs['save'];
  #reactions: Record<string, Reaction> | undefined;
  #displacements: Record<string, Displacement> | undefined;

  /** @internal */
  constructor(readings: Readings, save: FrameInputs['save']) {
    this.basis = readings.basis;
    this.#readings = readings;
    this.#save = save;
    addGetters(this);
  }

  /** The reaction at each supported node, by its name. */
  get reactions(): Readonly<Record<string, Reaction>> {
    const readings = this.#readings;
    const at = (node: Node): Reaction =>
      reactionParts((direction, unit) =>
        quantityOf(readings.reaction(node, direction), unit),
      ) as Reaction;
    return (this.#reactions ??= byName(
      readings.model.nodes.filter((node) => node.support),
      at,
    ));
  }

  /** The displacement of each node, by its name. */
  get displacements(): Readonly<Record<string, Displacement>> {
    const readings = this.#readings;
    const at = (node: Node): Displacement =>
      displacementParts((direction, unit) =>
        quantityOf(readings.displacement(node, direction), unit),
      ) as Displacement;
    return (this.#displacements ??= byName(readings.model.nodes, at));
  }

  /** The forces and the deflections at any place on a member. */
  at(member: string, position: Position): FrameStation {
    const readings = this.#readings;
    const found = lookUp(readings.model.memberNamed, member, 'member', 'a member');
    const x = locateGiven(position, found.places);
    const curves = readings.curves(found);
    const movement = (curve: Curve): Length => quantityOf(readings.movement(curve.at(x)), inch);
    return {
      combination: readings.combination,
      member,
      at: distance(x),
      forces: forcesAt(curves, readings.noise, readings.basis, x),
      dx: movement(curves.dx),
      dy: movement(curves.dy),
    };
  }

  toJSON(): Pick<FrameResponse, 'basis' | 'reactions'> &
    Partial<Pick<FrameResponse, 'displacements'>> & { tables?: SavedTables } {
    return {
      basis: this.basis,
      reactions: this.reactions,
      displacements: this.#save === 'all' ? this.displacements : undefined,
      tables: this.#save === 'envelopes' ? undefined : savedTables(this.#readings),
    };
  }
}
