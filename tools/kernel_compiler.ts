// Compiles AssemblyScript under kernel/ to WebAssembly.
import * as asc from "assemblyscript/asc";
import type { Program } from "assemblyscript";
import { type KernelModule, RIGID, STATIC_BYTES } from "./kernel_modules.ts";
import { ROOT } from "./project.ts";

/** Files with lasting static data, of which an extension would get a second, empty copy. */
const RIGID_ONLY = [
  "kernel/core/heap.ts",
  "kernel/broad_phase/tree.ts",
  "kernel/dynamics/sleep.ts",
];

const isExtension = (module: KernelModule) => module.memoryBase !== RIGID.memoryBase;

/** Reads a source file without the ".ts" of its imports, which the compiler adds by itself. */
function readSource(name: string, module: KernelModule): string | null {
  if (!name.startsWith("kernel/")) return null;
  let text = Deno.readTextFileSync(ROOT + name);
  if (isExtension(module)) {
    if (RIGID_ONLY.includes(name)) {
      throw new Error(`Cannot compile ${module.entry}: it imports ${name}; use extension/rigid.ts`);
    }
    if (name === "kernel/core/memory.ts") text = text.replaceAll("./heap", "../extension/rigid");
    if (name === "kernel/world/world.ts") {
      // Hide its static data, and give the rigid kernel's own world.
      text =
        text.replace("const world ", "const unused ").replaceAll("export const", "@lazy const") +
        'export { world } from "../extension/rigid";';
    }
  }
  // The formatter drops a decorator from a function outside a class, so there it is a comment.
  return text.replaceAll('.ts";', '";').replace(/^\/\/ @inline$/gm, "@inline");
}

export interface Compiled {
  readonly binary: Uint8Array<ArrayBuffer>;
  /** The files that it was compiled from. */
  readonly sources: readonly string[];
}

/** Compiles a module with further `flags`. `inspect` sees the program before it is optimised. */
export async function compile(
  module: KernelModule,
  flags: string[],
  inspect: (program: Program) => void = () => {},
  entry = module.entry,
): Promise<Compiled> {
  let binary: Uint8Array | undefined, program: Program;
  const sources: string[] = [];
  const transform = {
    afterInitialize: (initialized: Program) => program = initialized,
    afterCompile(compiled: { emitText(): string }) {
      if (isExtension(module)) {
        checkStaticData(module, compiled.emitText(), flags.includes("--debug"));
      }
      // Otherwise a load whose value is unused must stay, in case it traps.
      program.module.setTrapsNeverHappen(flags.includes("--noAssert"));
      inspect(program);
    },
  };
  const { error, stderr } = await asc.main([
    entry,
    ...["--baseDir", ROOT, "--outFile", "kernel.wasm", "--runtime", "stub", "--use", "abort="],
    // These warn of exported vectors and classes, which JavaScript does not see.
    ...["--enable", "simd", "--disableWarning", "112", "--disableWarning", "235"],
    ...["--memoryBase", `${module.memoryBase}`],
    // A name starts with its file, so this puts alike code together, where it compresses better.
    ...["--runPasses", "reorder-functions-by-name"],
    ...module === RIGID ? [] : ["--importMemory", "--noExportMemory", "--zeroFilledMemory"],
    ...flags,
  ], {
    transforms: [transform as never],
    readFile(name) {
      const text = readSource(name, module);
      if (text !== null) sources.push(name);
      return text;
    },
    writeFile(name, contents) {
      if (name.endsWith(".wasm")) binary = contents as Uint8Array;
    },
  });
  const messages = stderr.toString();
  if (error || !binary || messages) {
    throw new Error(`Cannot compile ${entry}:\n${messages || error}`);
  }
  return { binary: new Uint8Array(binary), sources };
}

/**
 * An extension's static data must fit its place, and start as zeros: that is what a snapshot from
 * before its first use has there. A debug build also has a message, which nothing reads.
 */
function checkStaticData(
  { entry, memoryBase }: KernelModule,
  text: string,
  isDebug: boolean,
): void {
  for (const [, start, data] of text.matchAll(/^ \(data .*?\(i32\.const (\d+)\) "(.*)"\)$/gm)) {
    if (!isDebug && data.replaceAll("\\00", "") !== "") {
      throw new Error(`Cannot compile ${entry}: it has a table, a string or a function as a value`);
    }
    if (Number(start) + data.length / 3 > memoryBase + STATIC_BYTES) {
      throw new Error(`Cannot compile ${entry}: it has over ${STATIC_BYTES} bytes of static data`);
    }
  }
}

/** The debug build: a failed assert or a null reference traps, in a function that has its name. */
export async function compileDebugKernel(module = RIGID): Promise<WebAssembly.Module> {
  const entry = module === RIGID ? "kernel/debug.ts" : module.entry;
  return new WebAssembly.Module((await compile(module, ["--debug"], undefined, entry)).binary);
}
