// Writes TypeScript for what the kernel exports, from the compiler's own view of it, so that each
// layout, constant and signature is stated once, in AssemblyScript.
import * as as from "assemblyscript";
import type { KernelModule } from "./kernel_modules.ts";

/** The records of the rigid kernel that JavaScript reads and writes. An extension exports its own. */
const RECORDS = ["World", "Body", "Shape", "Vertex", "Joint", "Report", "Query", "Answer"];

/** Fields of those records that only the kernel uses. Their names would be in every bundle. */
const KERNEL_ONLY = new Set(
  `barredReach color directDebt directRatio directWait externalSpin externalX externalY
  firstBody forceMargin haveProxiesMoved heldTorque heldX heldY inverseInertia isBrittle isInCrowd
  isLoose isSolved isTaut lane lastBody layout moveArc moveTurn newContacts nextSleeper node
  owedTorque owedX owedY owesDamping predictedArc predictedTurn predictedX predictedY proxy
  proxyIndex reportCapacity seamCorners seamFaces seamVersion shapeCount sleepSpeed staticVersion
  rewoundShare stepCount substep wasDirect earlier later`.split(/\s+/),
);

/** The view of memory for each type of field. References are addresses. */
const VIEWS: Record<string, string> = {
  f64: "f64",
  f32: "f32",
  i32: "i32",
  bool: "bool",
  u8: "u8",
};
const SHIFTS: Record<string, number> = { f64: 3, f32: 2, i32: 2, u32: 2, u8: 0, bool: 0 };

function describeRecord(record: as.Class): string {
  const fields = [...record.members!.values()]
    .map((member) => (member as Partial<as.PropertyPrototype>).instance)
    .filter((property): property is as.Property => property?.isField ?? false)
    .filter(({ type }) => !["v128", "i64", "u64"].includes(type.toString()))
    .filter(({ name }) => !(RECORDS.includes(record.name) && KERNEL_ONLY.has(name)));
  const cells: Record<string, string[]> = {};
  for (const { name, type, memoryOffset } of fields) {
    const view = VIEWS[type.toString()] ?? "u32";
    (cells[view] ??= [])[memoryOffset >> SHIFTS[view]] = name;
  }
  const layout = Object.entries(cells).map(([view, names]) => `${view}: "${names.join(" ")}"`);
  return [
    `export class ${record.name}Record extends KernelRecord {`,
    `  static readonly STRIDE = ${Math.ceil(record.nextMemoryOffset / 16) * 16};`,
    ...fields.map(({ name, type }) =>
      `  declare ${name}: ${type.toString() === "bool" ? "boolean" : "number"};`
    ),
    `  static { defineFields(this.prototype, { ${layout.join(", ")} }); }`,
    "}",
  ].join("\n");
}

function describeEnum(name: string, element: as.Element, module: as.Module): string {
  const values = [...element.members!].map(([key, member]) => {
    const value = as.getGlobalInit(module.getGlobal(member.internalName));
    return `${key}: ${as.getConstValueI32(value)}`;
  });
  return `export const ${name} = { ${values.join(", ")} } as const;`;
}

function valueOf({ internalName }: as.Global, module: as.Module): number {
  return as.getConstValueF64(as.getGlobalInit(module.getGlobal(internalName)));
}

function describeFunction(name: string, prototype: as.FunctionPrototype): string {
  const { signature } = [...prototype.instances!.values()][0];
  const parameters = prototype.functionTypeNode.parameters.map((parameter, i) => {
    const type = signature.parameterTypes[i].toString() === "bool" ? "boolean" : "number";
    return `${parameter.name.text}: ${type}`;
  });
  const result = signature.returnType.toString() === "void" ? "void" : "number";
  return `  ${name}(${parameters.join(", ")}): ${result};`;
}

function exportsOf(program: as.Program, { entry }: KernelModule): [string, as.Element][] {
  return [...program.filesByName.get(entry.replace(/\.ts$/, ""))!.exports!];
}

/** The source of a module with the kernel's records, constants and functions. */
export function describeKernel(program: as.Program, module: KernelModule): string {
  const classes = [...program.instancesByName.values()].filter((item) => item instanceof as.Class);
  const exports = exportsOf(program, module);
  const isRigid = module.name === "rigid";
  // An extension may have a class with the name of one in the rigid kernel.
  const records = isRigid
    ? RECORDS.map((name) => classes.find((item) => item.name === name)!)
    : exports.flatMap(([, item]) => classes.filter(({ prototype }) => prototype === item));
  return [
    ...records.length > 0
      ? [`import { defineFields, KernelRecord } from "${isRigid ? "." : "../bridge"}/_heap.ts";`]
      : [],
    ...exports.flatMap(([name, item]) =>
      item instanceof as.Enum ? describeEnum(name, item, program.module) : []
    ),
    ...exports.flatMap(([name, item]) =>
      item instanceof as.Global ? `export const ${name} = ${valueOf(item, program.module)};` : []
    ),
    `export interface ${isRigid ? "Kernel" : "Extension"}Exports {`,
    ...isRigid ? ["  memory: WebAssembly.Memory;"] : [],
    ...exports.flatMap(([name, item]) =>
      item instanceof as.FunctionPrototype ? describeFunction(name, item) : []
    ),
    "}",
    ...records.map((record) => describeRecord(record)),
    "",
  ].join("\n");
}

/** Stops exporting the constants, whose values JavaScript has from the bindings. */
export function dropConstants(program: as.Program, module: KernelModule): void {
  for (const [name, item] of exportsOf(program, module)) {
    if (item instanceof as.Global) program.module.removeExport(name);
    if (!(item instanceof as.Enum)) continue;
    for (const key of item.members!.keys()) program.module.removeExport(`${name}.${key}`);
  }
}
