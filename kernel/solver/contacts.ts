// Contacts, four at a time, by Gauss–Seidel. See `Contact` for the units.
import { min } from "../core/math.ts";
import { takeBytes } from "../core/scratch.ts";
import { abs4, add, addMul, bound4, column0, column1, column2, column3 } from "../core/simd.ts";
import { cross, div, dot, lane, max4, min4, mul, neg, splat, sub, subMul } from "../core/simd.ts";
import { zero } from "../core/simd.ts";
import { contactEdges, EdgeFlag } from "../dynamics/graph.ts";
import { GraphVertex, islands, Partition } from "../dynamics/islands.ts";
import { contactEnds, contactStarts } from "../events/events.ts";
import { CONTACT_BIAS_RATE, CONTACT_IMPULSE_SCALE, FRICTION_IMPULSE_SCALE } from "../tuning.ts";
import { FRICTION_MEAN_RATE, LINEAR_SLOP, OVERLOAD_DEPTH, OVERLOAD_PASSES } from "../tuning.ts";
import { PARTING_DISTANCE, PARTITION_COST, PREFETCHED, PUSH_OUT_SPEED } from "../tuning.ts";
import { Contact } from "../world/contact.ts";
import { Batch, forceOf, laneView, own, strainedContacts } from "./batch.ts";
import { dealer, dealt } from "./coloring.ts";
import { loadRolling, Rolling } from "./rolling.ts";
import { setVelocities, shiftsX, shiftsY, spins, turns, velocitiesX, velocitiesY } from "./side.ts";
import { solver, solverBodyAt } from "./solver_bodies.ts";

/** A contact that never acts. */
const noContact = changetype<Contact>(memory.data(offsetof<Contact>(), 16));

/** A gap that no speed closes. */
const FAR: f32 = 1e20;

@unmanaged
export class ContactBatch extends Batch<Contact> {
  isPair: bool;
  /** Whether any of its bodies A can move. Those of the ground need not be read or written. */
  movesA: bool;
  /** The lanes that have restitution, out of a crowd and in one, as bits. */
  bouncy: u8;
  jostled: u8;
  /** The lanes that the direct solver may take. */
  eligible: i32;
  rolling: Rolling | null;
  normalX: v128;
  normalY: v128;
  rebound: v128;
  armA1: v128;
  armB1: v128;
  /** The effective mass. */
  mass1: v128;
  /** The gap at the start of the step, and in the present substep. */
  startGap1: v128;
  gap1: v128;
  /** The accumulated impulse of the substep, and the half of its warm start that is yet to come. */
  impulse1: v128;
  pending1: v128;
  tangentArmA: v128;
  tangentArmB: v128;
  tangentMass: v128;
  tangentImpulse: v128;
  friction: v128;
  surfaceSpeed: v128;
  /** The sum of the impulses of the earlier substeps, and of those that moved the bodies. */
  total: v128;
  pushed: v128;
  tangentTotal: v128;
  /** The closing speed above which it bounces. */
  bounceSpeed: v128;
  restitution: v128;

  // A batch of single points ends here.
  armA2: v128;
  armB2: v128;
  mass2: v128;
  startGap2: v128;
  gap2: v128;
  impulse2: v128;
  pending2: v128;
  /** How much less impulse one point needs for each unit that the other has. */
  relief1: v128;
  relief2: v128;
  /** 1 / (1 − relief1·relief2), bounded for points that are nearly the same. */
  pairGain: v128;

  massFor(armA: v128, armB: v128): v128 {
    return div(splat(1), add(splat(1), this.turnResponse(armA, armB, armA, armB)));
  }

  /** Counts no more overlap than its force accounts for and the greatest push-out speed undoes. */
  @inline
  private boundGap(gap: v128, force: v128, mass: v128): v128 {
    const h = <f32> solver.h, share = min<f32>(PUSH_OUT_SPEED * h / CONTACT_BIAS_RATE, 0.25);
    const deepest = mul(this.size, splat(-share));
    if (!v128.any_true(f32x4.lt(gap, deepest))) return gap;
    const compliance = splat(h * h * CONTACT_IMPULSE_SCALE / CONTACT_BIAS_RATE);
    return max4(gap, sub(deepest, div(mul(force, compliance), mass)));
  }

  /** Copies four fields of each contact, from the offset `from`, into the four vectors named. */
  @inline
  private transpose(from: usize, to0: usize, to1: usize, to2: usize, to3: usize): void {
    const items = this.items, self = changetype<usize>(this);
    const a = v128.load(changetype<usize>(items.first) + from);
    const b = v128.load(changetype<usize>(items.second) + from);
    const c = v128.load(changetype<usize>(items.third) + from);
    const d = v128.load(changetype<usize>(items.fourth) + from);
    v128.store(self + to0, column0(a, b, c, d));
    v128.store(self + to1, column1(a, b, c, d));
    v128.store(self + to2, column2(a, b, c, d));
    v128.store(self + to3, column3(a, b, c, d));
  }

  /** Takes in the contacts that were assigned, and warm starts with their last forces. */
  load(): void {
    this.transpose(
      offsetof<Contact>("normalX"),
      offsetof<ContactBatch>("normalX"),
      offsetof<ContactBatch>("normalY"),
      offsetof<ContactBatch>("tangentArmA"),
      offsetof<ContactBatch>("tangentArmB"),
    );
    this.transpose(
      offsetof<Contact>("inverseMassA"),
      offsetof<ContactBatch>("inverseMassA"),
      offsetof<ContactBatch>("inverseInertiaA"),
      offsetof<ContactBatch>("inverseMassB"),
      offsetof<ContactBatch>("inverseInertiaB"),
    );
    this.transpose(
      offsetof<Contact>("friction"),
      offsetof<ContactBatch>("friction"),
      offsetof<ContactBatch>("surfaceSpeed"),
      offsetof<ContactBatch>("tangentImpulse"),
      offsetof<ContactBatch>("rebound"),
    );
    this.transpose(
      offsetof<Contact>("armA1"),
      offsetof<ContactBatch>("armA1"),
      offsetof<ContactBatch>("armB1"),
      offsetof<ContactBatch>("gap1"),
      offsetof<ContactBatch>("impulse1"),
    );
    // Two vectors that are set below hold the materials meanwhile.
    this.transpose(
      offsetof<Contact>("size"),
      offsetof<ContactBatch>("size"),
      offsetof<ContactBatch>("restitution"),
      offsetof<ContactBatch>("total"),
      offsetof<ContactBatch>("pushed"),
    );
    const meanTangentForce = this.total, rollingResistance = this.pushed;
    const bouncy = <u8> i32x4.bitmask(f32x4.gt(this.restitution, zero()));
    this.jostled &= bouncy;
    this.bouncy = bouncy ^ this.jostled;

    const h = solver.h4;
    this.mass1 = this.massFor(this.armA1, this.armB1);
    this.startGap1 = this.gap1 = this.boundGap(this.gap1, this.impulse1, this.mass1);
    this.tangentMass = this.massFor(this.tangentArmA, this.tangentArmB);
    const meanImpulse = mul(meanTangentForce, splat(FRICTION_IMPULSE_SCALE * <f32> solver.h));
    this.surfaceSpeed = sub(this.surfaceSpeed, div(meanImpulse, this.tangentMass));
    const tangent = this.tangentImpulse = mul(this.tangentImpulse, h);
    let normal = this.impulse1 = mul(this.impulse1, h);
    let momentA = dot(this.armA1, this.tangentArmA, normal, tangent);
    let momentB = dot(this.armB1, this.tangentArmB, normal, tangent);
    if (this.isPair) {
      this.transpose(
        offsetof<Contact>("armA2"),
        offsetof<ContactBatch>("armA2"),
        offsetof<ContactBatch>("armB2"),
        offsetof<ContactBatch>("gap2"),
        offsetof<ContactBatch>("impulse2"),
      );
      this.mass2 = this.massFor(this.armA2, this.armB2);
      this.startGap2 = this.gap2 = this.boundGap(this.gap2, this.impulse2, this.mass2);
      const turning = this.turnResponse(this.armA1, this.armB1, this.armA2, this.armB2);
      this.relief1 = addMul(this.mass1, this.mass1, turning);
      this.relief2 = addMul(this.mass2, this.mass2, turning);
      const independence = subMul(splat(1), this.relief1, this.relief2);
      this.pairGain = div(splat(1), max4(splat(4 * CONTACT_IMPULSE_SCALE), independence));
      const second = this.impulse2 = mul(this.impulse2, h);
      normal = add(normal, second);
      momentA = addMul(momentA, this.armA2, second);
      momentB = addMul(momentB, this.armB2, second);
    }
    const bearable = <f32> (OVERLOAD_DEPTH * CONTACT_BIAS_RATE / CONTACT_IMPULSE_SCALE / solver.h);
    const most = mul(mul(this.size, this.mass1), splat(bearable));
    if (v128.any_true(f32x4.gt(normal, most))) solver.isOverloaded = true;
    this.rolling = null;
    if (v128.any_true(rollingResistance)) {
      const rolling = this.rolling = loadRolling(this, rollingResistance);
      momentA = add(momentA, rolling.impulse);
      momentB = add(momentB, rolling.impulse);
    }
    // Each substep adds the impulse of the one before, and the first has none.
    this.total = neg(normal);
    this.tangentTotal = neg(tangent);
    this.pushed = zero();
    const x = cross(this.normalX, this.normalY, tangent, normal);
    const y = dot(this.normalX, this.normalY, tangent, normal);
    this.amendWarmStart(x, y, momentA, momentB);
  }

  /** Works out the gaps from how far the bodies have moved in `elapsed` seconds. */
  @inline
  measure(elapsed: v128): void {
    const a = this.sideA, b = this.sideB, turnB = turns(b);
    let x = shiftsX(b), y = shiftsY(b), turnA = zero();
    if (this.movesA) {
      x = sub(x, shiftsX(a));
      y = sub(y, shiftsY(a));
      turnA = turns(a);
    }
    const moved = dot(this.normalX, this.normalY, x, y);
    const along = subMul(moved, this.rebound, elapsed);
    this.gap1 = add(add(this.startGap1, along), cross(this.armB1, this.armA1, turnA, turnB));
    if (this.isPair) {
      this.gap2 = add(add(this.startGap2, along), cross(this.armB2, this.armA2, turnA, turnB));
    }
  }

  /** By how much a point's impulse is too large, if the other point's stays the same. */
  @inline
  private excess(speed: v128, gap: v128, mass: v128, old: v128, rate: v128, relaxes: bool): v128 {
    if (relaxes) {
      // Points that are apart do not act: if they meet, it is in the next substep.
      const far = v128.and(f32x4.gt(gap, mul(this.size, splat(LINEAR_SLOP))), splat(FAR));
      return mul(mass, addMul(speed, max4(gap, far), rate));
    }
    // A speculative point may close its gap in this substep. One that overlaps is a soft constraint.
    const softness = v128.and(f32x4.le(gap, zero()), mul(old, splat(CONTACT_IMPULSE_SCALE)));
    const bias = max4(gap, mul(gap, splat(CONTACT_BIAS_RATE)));
    return addMul(softness, mass, addMul(speed, bias, rate));
  }

  /**
   * One pass over the points. Before the bodies move it pushes overlaps apart. After they have, it
   * relaxes: it takes back the speed that the pushing gave, and applies friction.
   */
  @inline
  solve(rate: v128, relaxes: bool): void {
    const a = this.sideA, b = this.sideB, nx = this.normalX, ny = this.normalY, half = splat(0.5);
    const bx = velocitiesX(b), by = velocitiesY(b), movesA = this.movesA;
    let ax = zero(), ay = zero(), spinA = zero(), spinB = spins(b);
    if (movesA) {
      ax = velocitiesX(a);
      ay = velocitiesY(a);
      spinA = spins(a);
    }
    const dx = sub(bx, ax), dy = sub(by, ay), parting = sub(dot(nx, ny, dx, dy), this.rebound);

    const old1 = this.impulse1, least1 = relaxes ? zero() : (this.pending1 = mul(old1, half));
    const speed1 = add(parting, cross(this.armB1, this.armA1, spinA, spinB));
    const excess1 = this.excess(speed1, this.gap1, this.mass1, old1, rate, relaxes);
    let held: v128, before: v128, momentA: v128, momentB: v128;
    if (this.isPair) {
      const old2 = this.impulse2, least2 = relaxes ? zero() : (this.pending2 = mul(old2, half));
      const speed2 = add(parting, cross(this.armB2, this.armA2, spinA, spinB));
      const excess2 = this.excess(speed2, this.gap2, this.mass2, old2, rate, relaxes);
      // Guess the first as if both points pushed, then settle each given the other. For two
      // unknowns with lower bounds, this is the exact solution.
      const both = mul(this.pairGain, sub(mul(this.relief1, excess2), excess1));
      const guess = max4(sub(least1, old1), both);
      const new2 = this.impulse2 = max4(least2, subMul(sub(old2, excess2), this.relief2, guess));
      const change2 = sub(new2, old2);
      const new1 = this.impulse1 = max4(least1, subMul(sub(old1, excess1), this.relief1, change2));
      const change1 = sub(new1, old1);
      held = add(new1, new2);
      before = add(old1, old2);
      momentA = dot(this.armA1, this.armA2, change1, change2);
      momentB = dot(this.armB1, this.armB2, change1, change2);
    } else {
      held = this.impulse1 = max4(least1, sub(old1, excess1));
      before = old1;
      momentA = mul(this.armA1, sub(held, old1));
      momentB = mul(this.armB1, sub(held, old1));
    }
    const normal = sub(held, before);
    let x = mul(nx, normal), y = mul(ny, normal), change = zero();
    spinA = subMul(spinA, this.inverseInertiaA, momentA);
    spinB = addMul(spinB, this.inverseInertiaB, momentB);

    if (relaxes) {
      const rolling = this.rolling;
      if (rolling) {
        const torque = rolling.solve(sub(spinB, spinA), held);
        spinA = subMul(spinA, this.inverseInertiaA, torque);
        spinB = addMul(spinB, this.inverseInertiaB, torque);
      }
      // Both points lie on one tangent, so one impulse serves for the friction of both.
      const sliding = add(cross(nx, ny, dx, dy), this.surfaceSpeed);
      const slip = add(sliding, cross(this.tangentArmB, this.tangentArmA, spinA, spinB));
      const old = this.tangentImpulse, kept = mul(old, splat(1 - FRICTION_IMPULSE_SCALE));
      const grip = bound4(subMul(kept, this.tangentMass, slip), mul(this.friction, held));
      change = sub(this.tangentImpulse = grip, old);
      x = subMul(x, ny, change);
      y = addMul(y, nx, change);
      spinA = subMul(spinA, mul(this.inverseInertiaA, this.tangentArmA), change);
      spinB = addMul(spinB, mul(this.inverseInertiaB, this.tangentArmB), change);
      this.pushed = add(this.pushed, before);
    } else {
      this.total = add(this.total, before);
      this.tangentTotal = add(this.tangentTotal, this.tangentImpulse);
    }
    if (movesA) {
      setVelocities(a, subMul(ax, this.inverseMassA, x), subMul(ay, this.inverseMassA, y), spinA);
    }
    setVelocities(b, addMul(bx, this.inverseMassB, x), addMul(by, this.inverseMassB, y), spinB);
    if (!this.watched) return;
    const give = mul(held, splat(CONTACT_IMPULSE_SCALE));
    this.check(add(give, add(abs4(normal), abs4(change))), strainedContacts);
  }

  /** Hands the results back to the contacts, and notes which have begun or ceased to touch. */
  unload(): void {
    const rate = solver.rate4, self = changetype<usize>(this);
    const second = this.isPair ? this.impulse2 : zero();
    this.total = add(this.total, add(this.impulse1, second));
    this.tangentTotal = add(this.tangentTotal, this.tangentImpulse);
    this.impulse1 = forceOf(this.impulse1, rate);
    this.pending1 = forceOf(second, rate);
    this.tangentImpulse = forceOf(this.tangentImpulse, rate);
    if (this.isPair) this.gap1 = min4(this.gap1, this.gap2);
    const acted = i32x4.bitmask(f32x4.ne(add(this.total, this.pushed), zero()));
    const rolling = this.rolling;
    if (rolling) rolling.unload(this.items, this.count, rate);
    for (let i = 0; i < this.count; i++) {
      const contact = this.items.at(i);
      contact.normalForce1 = lane<f32>(self, offsetof<ContactBatch>("impulse1"), i);
      contact.normalForce2 = lane<f32>(self, offsetof<ContactBatch>("pending1"), i);
      contact.tangentForce = lane<f32>(self, offsetof<ContactBatch>("tangentImpulse"), i);
      const unsteady = contact.tangentForce - contact.meanTangentForce;
      contact.meanTangentForce += FRICTION_MEAN_RATE * unsteady;
      contact.impulse += lane<f32>(self, offsetof<ContactBatch>("total"), i);
      contact.tangentImpulse += lane<f32>(self, offsetof<ContactBatch>("tangentTotal"), i);
      this.a.at(i).origin.isConstrained |= <u8> (acted >> i & 1);
      this.b.at(i).origin.isConstrained |= <u8> (acted >> i & 1);
      const gap = lane<f32>(self, offsetof<ContactBatch>("gap1"), i);
      const isNear = gap <= select(PARTING_DISTANCE, LINEAR_SLOP, contact.touching) * contact.size;
      const touches = <bool> (<i32> isNear | <i32> (contact.impulse > 0));
      if (touches != contact.touching) (touches ? contactStarts : contactEnds).push(contact);
    }
  }
}

/** A contact's view of its batch. */
export function laneOf(contact: Contact): ContactBatch {
  return changetype<ContactBatch>(contact.lane);
}

/** A contact's impulse along its normal in the present substep, in its own units. */
export function normalImpulseOf(contact: Contact): f64 {
  const view = laneOf(contact);
  return own(view.impulse1) + (contact.count == 2 ? own(view.impulse2) : 0);
}

/** Puts the partition's contacts in batches, and returns the first. */
export function loadContacts(partition: Partition): ContactBatch | null {
  const colors = offsetof<GraphVertex>("contactColors");
  dealer.start(contactEdges, islands.contactLinks, partition.firstContact, colors);
  let first: ContactBatch | null = null, last: ContactBatch | null = null;
  for (let count = dealer.next(); count > 0; count = dealer.next()) {
    const isPair = dealt.first.layout == 1;
    const bytes = isPair ? offsetof<ContactBatch>() : offsetof<ContactBatch>("armA2");
    const batch = changetype<ContactBatch>(takeBytes(bytes));
    let small = 0, jostled = 0, endsA = 0;
    batch.fill(noContact);
    for (let i = 0; i < count; i++) {
      const edge = dealt.at(i), contact = changetype<Contact>(edge.item);
      batch.assign(i, contact, solverBodyAt(edge.a), solverBodyAt(edge.b));
      endsA |= edge.a;
      contact.color = edge.color;
      contact.lane = changetype<usize>(laneView(batch, i));
      contact.bounces = 0;
      small |= <i32> ((edge.flags & EdgeFlag.InSmallIsland) != 0) << i;
      jostled |= <i32> ((edge.flags & EdgeFlag.Jostled) != 0) << i;
    }
    batch.count = count;
    batch.isPair = isPair;
    batch.movesA = endsA != 0;
    batch.jostled = <u8> jostled;
    batch.next = 0;
    batch.load();
    batch.watch(small, solver.watchedRatio);
    batch.eligible = batch.watched;
    if (last) last.next = changetype<usize>(batch);
    else first = batch;
    last = batch;
  }
  return first;
}

export function nextContacts(batch: ContactBatch): ContactBatch | null {
  return changetype<ContactBatch | null>(batch.next);
}

export function measureContacts(first: ContactBatch | null): void {
  const elapsed = splat(<f32> solver.elapsed);
  for (let batch = first; batch; batch = nextContacts(batch!)) batch.measure(elapsed);
  solver.areGapsStale = false;
}

/** The pass before the bodies move. */
export function solveContacts(first: ContactBatch | null): void {
  const rate = solver.rate4;
  for (let batch = first; batch; batch = nextContacts(batch!)) batch.solve(rate, false);
}

/** The pass after they have moved. */
export function relaxContacts(first: ContactBatch | null): void {
  const rate = solver.rate4, elapsed = splat(<f32> solver.elapsed);
  const hasMore = solver.isOverloaded && solver.partition.cost < PARTITION_COST;
  const extraPasses = hasMore ? OVERLOAD_PASSES : 0;
  for (let pass = 0; pass <= extraPasses; pass++) {
    for (let batch = first; batch; batch = nextContacts(batch!)) {
      batch.measure(elapsed);
      batch.solve(rate, true);
    }
  }
}

export function unloadContacts(first: ContactBatch | null): void {
  for (let batch = first, i = 0; batch; batch = nextContacts(batch!), i += 4) {
    if (i % PREFETCHED == 0) batch.prefetchItems();
    batch.unload();
  }
}
