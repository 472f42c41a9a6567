import { keyLoops, type KeyLoops } from './loops';
import { unrolledLoops } from './unrolled-loops';

/** The number of uses after which a list is worth loops of its own. */
const BUSY = 200;

/**
 * The keys of many like objects. JavaScript engines make `holder[key]` fast only at a place in the
 * code that has met one key, so a busy list takes a copy of the loops with a statement for each.
 */
export class KeyList {
  private usesLeft = BUSY;
  private own = keyLoops;

  constructor(readonly keys: readonly string[]) {}

  loops(): KeyLoops {
    if (this.usesLeft > 0 && --this.usesLeft === 0) {
      this.own = unrolledLoops(this.keys.length) ?? keyLoops;
    }
    return this.own;
  }
}
