// What Node runs in place of load-qty.ts and load-papa.ts. These packages are slow to load, and few
// programs need them.
exports.loadQty = () => require('js-quantities');
exports.loadPapa = () => require('papaparse');
exports.unrolledLoops = (keyCount) => require('./unrolled-loops.cjs').unrolledLoops(keyCount);
