import type { KeyLoops } from './loops';

/** In Node, the built package has some to give: see scripts/build/unrolled-loops.ts. */
export const unrolledLoops: (keyCount: number) => KeyLoops | undefined = () => undefined;
