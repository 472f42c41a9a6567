/**
 * Makes `instanceof` hold across copies of a class. A program can hold the library twice, as when
 * one copy is in a bundle, and the two copies must accept each other's quantities and errors.
 */
export function brand(type: { readonly prototype: object }, name: string): void {
  const mark = Symbol.for(`loadpath.${name}`);
  Object.defineProperty(type.prototype, mark, { value: true });
  Object.defineProperty(type, Symbol.hasInstance, {
    value(this: { readonly prototype: object }, value: unknown): boolean {
      if (typeof value !== 'object' || value === null) return false;
      return this === type
        ? mark in value
        : Object.prototype.isPrototypeOf.call(this.prototype, value);
    },
  });
}
