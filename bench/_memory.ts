// Counts the memory that a process holds. It needs `--v8-flags=--expose-gc`.

declare const gc: () => void;

/** Deno's own figures leave these out. */
const wasmMemories = new Set<WebAssembly.Memory>();

/** Until the result is disposed, notes each WebAssembly memory that JavaScript looks into. */
export function watchWasmMemories(): Disposable {
  const { prototype } = WebAssembly.Memory;
  const original = Object.getOwnPropertyDescriptor(prototype, "buffer")!;
  Object.defineProperty(prototype, "buffer", {
    get() {
      wasmMemories.add(this);
      return original.get!.call(this);
    },
  });
  return { [Symbol.dispose]: () => Object.defineProperty(prototype, "buffer", original) };
}

/** The size of the noted memories. */
export function wasmBytes(): number {
  return [...wasmMemories].reduce((sum, { buffer }) => sum + buffer.byteLength, 0);
}

/** The bytes in use on the JavaScript heap and in array buffers. */
export function heapBytes(): number {
  // Array buffers are let go one collection late.
  gc();
  gc();
  const { heapUsed, external } = Deno.memoryUsage();
  return heapUsed + external;
}
