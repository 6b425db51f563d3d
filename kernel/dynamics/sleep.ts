import { movedProxies } from "../broad_phase/aabb.ts";
import { hypot, max, min } from "../core/math.ts";
import { SLEEP_DRIFT_SPEED, SLEEP_FALL_TIME, SLEEP_SPEED, SLEEP_SPEED_GAIN } from "../tuning.ts";
import { SLEEP_TIME } from "../tuning.ts";
import { Body, BodyKind } from "../world/body.ts";
import { Contact } from "../world/contact.ts";
import { awakeBodies, awakeContacts, awakeJoints, awakeSensors, world } from "../world/world.ts";
import { predictMotion } from "./motion.ts";

export function listContact(contact: Contact): void {
  (contact.sensor ? awakeSensors : awakeContacts).add(contact);
}

function wakeOne(body: Body): void {
  body.nextSleeper = null;
  body.toldToSleep = false;
  body.sleepTime = 0;
  awakeBodies.add(body);
  for (let shape = body.shapes; shape; shape = shape!.next) {
    // The neighbour list has dropped its pairs with other sleepers.
    shape.proxy.isAsleep = false;
    movedProxies.add(shape.proxy);
    for (let link = shape.contacts; link; link = link!.next) {
      link.edge.expire();
      listContact(link.edge);
    }
  }
  for (let link = body.joints; link; link = link!.next) awakeJoints.add(link.edge);
}

/** Wakes a body and all that fell asleep with it, and resets its sleep timer. */
export function wake(body: Body): void {
  body.sleepTime = 0;
  if (body.awake || body.kind == BodyKind.Static) return;
  for (let sleeper: Body | null = body; sleeper && !sleeper.awake;) {
    const next: Body | null = sleeper.nextSleeper;
    wakeOne(sleeper);
    sleeper = next;
  }
  if (body.dynamic) return;
  for (let link = body.joints; link; link = link!.next) if (link.other.dynamic) wake(link.other);
}

/** Wakes a dynamic body after the motions of this step were predicted. */
export function wakeInStep(body: Body): void {
  if (!body.dynamic) return;
  let i = awakeBodies.count;
  wake(body);
  for (; i < awakeBodies.count; i++) {
    // Pairs have been found for it as it lies, so any fall has to count as leaving its prediction.
    awakeBodies.at(i).constrained = true;
    predictMotion(awakeBodies.at(i));
  }
}

/** Wakes a body and whatever it may hold. */
export function wakeAround(body: Body): void {
  wake(body);
  for (let shape = body.shapes; shape; shape = shape!.next) {
    for (let link = shape.contacts; link; link = link!.next) {
      link.edge.expire();
      wake(link.other.body);
    }
  }
  for (let link = body.joints; link; link = link!.next) wake(link.other);
}

export function wakeAll(): void {
  for (let body = world.firstBody; body; body = body!.later) wake(body);
}

/** Times how long a body has been slow, and tells its island if it must stay awake. */
function updateSleepTimer(body: Body): void {
  const root = body.island.root, pull = world.gravity * abs(body.gravityScale);
  const speed = hypot(body.velocityX, body.velocityY) + abs(body.spin) * (body.reach + body.size);
  // Being pushed out of an overlap is motion without velocity.
  const creep = (abs(body.moveX) + abs(body.moveY) + body.moveArc) / world.dt;
  // A ring or a frame is thin, but its motion is seen against its whole extent.
  const extent = body.shapeCount > 1 ? max(body.size, body.reach / 2) : body.size;
  const slow = pull > 0 ? min(SLEEP_SPEED * extent, SLEEP_FALL_TIME * pull) : SLEEP_SPEED * extent;
  if (speed > slow || creep > 2 * slow || speed > body.sleepSpeed + SLEEP_SPEED_GAIN * slow) {
    body.sleepTime = 0;
  }
  if (body.sleepTime == 0) body.sleepSpeed = <f32> speed;
  body.sleepTime += <f32> world.dt;
  if (body.island.restless || body.sleepTime < SLEEP_TIME || body.sleepTime == <f32> world.dt) {
    root.island.restless = true;
  }
  if (pull > 0 || speed > SLEEP_DRIFT_SPEED * slow) root.island.drifting = true;
}

/** Takes a body out of the active set, as if it had always been where it is. */
export function deactivate(body: Body): void {
  awakeBodies.remove(body);
  body.moveX = body.moveY = body.moveTurn = 0;
  body.isInCrowd = false;
  for (let shape = body.shapes; shape; shape = shape!.next) shape.proxy.isAsleep = true;
  body.predictedX = body.predictedY = body.predictedTurn = 0;
  body.moveArc = body.predictedArc = 0;
  body.forceMargin = body.sweep.impactTime = 0;
  body.externalX = body.externalY = body.externalSpin = 0;
  body.previousX = body.x;
  body.previousY = body.y;
  body.previousAngle = body.angle;
  body.heldX = body.heldY = body.heldTorque = 0;
  body.owedX = body.owedY = body.owedTorque = 0;
}

/** Puts to sleep the islands that have come to rest, and kinematic bodies that stand still. */
export function sleepIslands(): void {
  for (let i = 0; i < awakeBodies.count; i++) {
    const body = awakeBodies.at(i);
    if (body.dynamic) updateSleepTimer(body);
    else body.island.restless = body.moving;
  }
  for (let i = awakeBodies.count - 1; i >= 0; i--) {
    const body = awakeBodies.at(i), root = body.island.root;
    if (root.island.restless || (root.island.drifting && !root.island.anchored)) continue;
    deactivate(body);
    body.velocityX = body.velocityY = body.spin = 0;
    if (!root.nextSleeper) root.nextSleeper = root;
    if (body == root) continue;
    body.nextSleeper = root.nextSleeper;
    root.nextSleeper = body;
  }
}
