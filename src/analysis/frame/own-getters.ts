/**
 * Gives what makes some getters of a class each instance's own, and enumerable. They stay lazy, and a
 * copy by `structuredClone` or by a spread then holds their values.
 */
export function ownGetters<Instance extends object>(
  ...keys: (keyof Instance)[]
): (instance: Instance) => void {
  let getters: PropertyDescriptor[] | undefined;
  return (instance) => {
    getters ??= keys.map((key) => ({
      ...Object.getOwnPropertyDescriptor(Object.getPrototypeOf(instance), key),
      enumerable: true,
    }));
    getters.forEach((getter, index) => {
      Object.defineProperty(instance, keys[index] as keyof Instance, getter);
    });
  };
}
