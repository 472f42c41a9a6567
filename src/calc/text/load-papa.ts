import Papa from 'papaparse';

/** In Node, the built package loads Papa Parse at the first call: see scripts/build/on-demand.cjs. */
export const loadPapa = (): typeof Papa => Papa;
