// What the built-in forces have in common.
import { coreOf } from "../../body/internal.ts";
import type { Body } from "../../body/body.ts";
import { type BodyStore, hostOf } from "../bodies/_store.ts";
import { changeSettings, type Checks, checkSettings } from "../../internal/settings.ts";
import type { Digest } from "../snapshot/_digest.ts";
import type { Force } from "./force.ts";

const cores = new WeakMap<Force, BuiltInForce>();

/** The state and the work of a built-in force. */
export abstract class BuiltInForce<Settings extends object = object> {
  /** Its name in errors and in files. */
  readonly name: string;
  /** All that can change. It is immutable, so a snapshot keeps a reference. */
  settings: Settings;
  /** The bodies of the scene that it was added to. The store of forces sets it. */
  store: BodyStore | undefined = undefined;
  readonly #force: Force;
  readonly #checks: Checks<object>;

  constructor(force: Force, name: string, checks: Checks<Settings>, settings: Settings) {
    this.name = name;
    this.settings = checkSettings(checks, settings, `a ${name} force`);
    this.#force = force;
    this.#checks = checks;
    cores.set(force, this);
  }

  abstract get bodies(): readonly Body[];

  /** What it carries from one tick to the next besides its settings, as an immutable copy. */
  get memory(): object | undefined {
    return undefined;
  }
  set memory(_memory: object | undefined) {}

  /** The bodies of the scene that holds it. */
  get host(): BodyStore | undefined {
    const { bodies } = this, host = bodies.length > 0 ? hostOf(coreOf(bodies[0])) : undefined;
    return host?.world.schedule.has(this.#force) ? host : undefined;
  }

  /** Changes some settings and wakes its bodies, or throws and changes none. */
  update(changes: Partial<Settings>): void {
    (this.store ?? this.host)?.checkUnlocked();
    const before = this.settings, checks = this.#checks as Checks<Settings>;
    const settings = changeSettings(checks, before, changes, `a ${this.name} force`);
    if (settings === before) return;
    this.wake();
    this.settings = settings;
    this.wake();
  }

  /** Wakes the bodies that it acts on. */
  wake(): void {
    for (const body of this.bodies) coreOf(body).host?.wake(coreOf(body));
  }

  /** It is about to join a scene. It may throw, if it has changed nothing. */
  enter?(store: BodyStore): void;

  /** Adds its settings or its memory to the scene's hash. */
  hash?(digest: Digest): void;

  /** If present, the force stays when one of its bodies leaves the scene, and drops that body. */
  forget?(body: Body): void;

  /** Runs before any force is applied. No two ticks have the same `round`. */
  beforeForces?(round: number): void;

  /** Adds the forces that depend on where the bodies are. */
  pull?(seconds: number): void;

  /** Runs once no force of the user's can change the scene any more, and before any `damp`. */
  beforeStep?(seconds: number): void;

  /** Adds the forces that depend on how they move. It goes last, as it needs all the others. */
  damp?(seconds: number): void;

  /** Corrects `damp` for the dampers that came after it. */
  dampAgain?(seconds: number): void;

  /** Runs once the bodies have moved. */
  afterStep?(seconds: number): void;

  apply(seconds: number): void {
    if (seconds === 0) return;
    this.pull?.(seconds);
    if (this.damp && !this.store && !this.host) this.damp(seconds);
  }
}

/** The private state of a force, or `undefined` for one of the user's own. */
export function findBuiltIn(force: Force): BuiltInForce | undefined {
  return cores.get(force);
}

/** The private state of a built-in force. Only its own class knows its `Settings`. */
export function builtInOf<Settings extends object>(force: Force): BuiltInForce<Settings> {
  return cores.get(force) as BuiltInForce<Settings>;
}

const dampers = new WeakMap<readonly Force[], BuiltInForce[]>();

/** The built-in forces among `forces` that have work to do after all have been applied. */
export function dampersOf(forces: readonly Force[]): readonly BuiltInForce[] {
  let list = dampers.get(forces);
  if (!list) dampers.set(forces, list = findDampers(forces));
  return list;
}

/** Applies dampers. It runs last, since damping depends on all other forces. */
export function dampAll(list: readonly BuiltInForce[], seconds: number): void {
  for (let i = 0; i < list.length; i++) list[i].beforeStep?.(seconds);
  for (let i = 0; i < list.length; i++) list[i].damp!(seconds);
  // A backward pass makes the sweep symmetric. Without it, a net of stiff dampers gains energy.
  for (let i = list.length - 2; i >= 0; i--) list[i].dampAgain?.(seconds);
}

function findDampers(forces: readonly Force[]): BuiltInForce[] {
  return forces.flatMap((force) => {
    const core = cores.get(force);
    return core?.damp ? core : [];
  });
}
