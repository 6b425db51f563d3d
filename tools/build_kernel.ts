// Compiles kernel/ and writes the two generated files of each module:
//   deno task build [NAMES] [--check] [--names]
// With no NAMES ("rigid" or an extension) it builds each module whose sources have changed.
// --check writes nothing, and fails if a file is stale. --names keeps function names, for profilers.
import { createHash } from "node:crypto";
import { encodeBytes } from "./embedding/encode.ts";
import { type KernelModule, kernelModules, VALIDATOR } from "./kernel_modules.ts";
import { ROOT } from "./project.ts";

const HEADER = "// Generated from kernel/ by `deno task build`. Do not edit.\n" +
  "// deno-fmt-ignore-file\n";
/** For each module, the files that its last build read and wrote, after a digest of them. */
const STAMPS = `${ROOT}dist/kernel/`;
const TOOLS = [
  ...["build_kernel", "kernel_compiler", "kernel_modules", "_kernel_bindings"]
    .map((name) => `tools/${name}.ts`),
  ...["encode", "matches", "prices"].map((name) => `tools/embedding/${name}.ts`),
  ...["format", "instructions"].map((name) => `internal/embedding/${name}.ts`),
];

const isCheck = Deno.args.includes("--check");
const flags = ["-O3", "--noAssert", ...Deno.args.includes("--names") ? ["--debug"] : []];

function read(path: string): string {
  try {
    return Deno.readTextFileSync(path).replaceAll("\r\n", "\n");
  } catch (error) {
    if (error instanceof Deno.errors.NotFound) return "";
    throw error;
  }
}

function stampOf(files: string[]): string {
  const digest = createHash("sha256").update(flags.join() + import.meta.resolve("assemblyscript"));
  for (const file of files) digest.update(read(ROOT + file));
  return [digest.digest("hex"), ...files].join("\n");
}

function isCurrent({ name }: KernelModule): boolean {
  const stamp = read(STAMPS + name);
  return stamp === stampOf(stamp.split("\n").slice(1));
}

async function build(module: KernelModule): Promise<void> {
  // Imported late, since the compiler takes a second to load.
  const { compile } = await import("./kernel_compiler.ts");
  const { describeKernel, dropConstants } = await import("./_kernel_bindings.ts");
  let bindings = "";
  const { binary, sources } = await compile(module, flags, (program) => {
    bindings = describeKernel(program, module);
    dropConstants(program, module);
  });
  const files = {
    [`${module.output}_wasm.generated.ts`]: `export const WASM = "${encodeBytes(binary)}";\n`,
    [`${module.output}_bindings.generated.ts`]: bindings,
  };
  console.log(`The ${module.name} kernel is ${binary.length} bytes.`);
  for (const [name, text] of Object.entries(files)) {
    if (!isCheck) Deno.writeTextFileSync(ROOT + name, HEADER + text);
    else if (read(ROOT + name) !== HEADER + text) {
      console.error(`${name} is stale: run \`deno task build\``);
      Deno.exitCode = 1;
    }
  }
  if (isCheck) return;
  Deno.mkdirSync(STAMPS, { recursive: true });
  const stamp = stampOf([...TOOLS, ...sources, ...Object.keys(files)]);
  Deno.writeTextFileSync(STAMPS + module.name, stamp);
}

const modules = [...kernelModules(), VALIDATOR];
const names = Deno.args.filter((word) => !word.startsWith("--"));
const unknown = names.find((name) => !modules.some((module) => module.name === name));
if (unknown) throw new RangeError(`Cannot build: the kernel has no module named ${unknown}`);
for (const module of modules) {
  if (names.length > 0 ? names.includes(module.name) : isCheck || !isCurrent(module)) {
    await build(module);
  }
}
