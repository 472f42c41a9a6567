/** A function that loads the one that it stands for when it is first called, or one of `keys` is used. */
module.exports = function standIn(name, load, keys) {
  let real;
  function loaded() {
    if (real) return real;
    real = load();
    // Where a caller has frozen the stand-in, its accessors stay.
    for (const key of keys) {
      Reflect.defineProperty(call, key, Object.getOwnPropertyDescriptor(real, key));
    }
    return real;
  }
  const call = (...args) => loaded()(...args);
  for (const key of keys) {
    Object.defineProperty(call, key, {
      get: () => loaded()[key],
      set(value) {
        loaded();
        Object.defineProperty(call, key, { value });
      },
      enumerable: true,
      configurable: true,
    });
  }
  return Object.defineProperty(call, 'name', { value: name });
};
