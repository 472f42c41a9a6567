/**
 * A function that loads the one that it stands for when it is first called, or when one of its `keys`
 * that is not `known` is used. Methods and known values are plain fields, which a test's automatic mock keeps.
 */
module.exports = function standIn(load, { name, length, keys, known }) {
  let real;
  const loaded = () => (real ??= load());
  const call = (...args) => loaded()(...args);
  const plain = { ...known, fromJSON: call, validate: (input) => loaded().validate(input) };
  for (const key of keys) {
    if (key in plain) call[key] = plain[key];
    else {
      Object.defineProperty(call, key, {
        get: () => loaded()[key],
        set(value) {
          Object.defineProperty(call, key, { value, writable: true });
        },
        enumerable: true,
        configurable: true,
      });
    }
  }
  return Object.defineProperties(call, { name: { value: name }, length: { value: length } });
};
