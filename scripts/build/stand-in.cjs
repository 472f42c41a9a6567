/** A function that loads the one that it stands for when it is first called, or one of `keys` is read. */
module.exports = function standIn(name, load, keys = []) {
  let real;
  function loaded() {
    real = load();
    for (const key of keys) {
      Object.defineProperty(call, key, Object.getOwnPropertyDescriptor(real, key));
    }
    return real;
  }
  const call = (...args) => (real ?? loaded())(...args);
  for (const key of keys) {
    Object.defineProperty(call, key, {
      get: () => loaded()[key],
      enumerable: true,
      configurable: true,
    });
  }
  return Object.defineProperty(call, 'name', { value: name });
};
