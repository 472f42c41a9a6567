import Qty from 'js-quantities';

/** In Node, the built package loads js-quantities at the first call: see scripts/build/on-demand.cjs. */
export const loadQty = (): typeof Qty => Qty;
