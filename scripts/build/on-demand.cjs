// What Node runs in place of load-qty.ts, load-papa.ts and unrolled-loops.ts. Each takes time to
// load, and few programs need it.
exports.loadQty = () => require('js-quantities');
exports.loadPapa = () => require('papaparse');

// Each copy is given out once. When they are used up, or their file has gone, the plain loops serve.
exports.unrolledLoops = (keyCount) => {
  try {
    return (
      (keyCount <= 8 && require('./loops-for-8.cjs').pop()?.()) ||
      (keyCount <= 16 && require('./loops-for-16.cjs').pop()?.()) ||
      (keyCount <= 32 && require('./loops-for-32.cjs').pop()?.()) ||
      undefined
    );
  } catch {
    return undefined;
  }
};
