/**
 * Calls a container's iterator method a few times. V8 inlines a function only after some calls,
 * and optimises a long loop sooner than that: the loop would then stay ten times slower than one
 * over an array.
 */
export function primeIterator<T>(prototype: Iterable<T>, container: Iterable<T>): void {
  for (let i = 0; i < 16; i++) prototype[Symbol.iterator].call(container);
}
