// Generated from kernel/ by `deno task build`. Do not edit.
// deno-fmt-ignore-file
import { defineFields, KernelRecord } from "./_heap.ts";
export const BodyKind = { Static: 0, Kinematic: 1, Dynamic: 2 } as const;
export const Verdict = { None: 0, Usual: 1, Changed: 2, Disabled: 3 } as const;
export const JointKind = { Revolute: 0, Prismatic: 1, Distance: 2, Wheel: 3, Motor: 4, Pulley: 5, Mouse: 6, Friction: 7, Gear: 8, Weld: 9 } as const;
export const ReportKind = { ContactStart: 0, ContactEnd: 1, ShapeContactStart: 2, ShapeContactEnd: 3, Hit: 4, BeforeContact: 5, JointBreak: 6, Found: 7 } as const;
export const Phase = { Idle: 0, Forces: 1, Pairs: 2, Collide: 3, Solve: 4, Sweep: 5, Events: 6 } as const;
export const Interest = { Contacts: 1, ShapeContacts: 2, Hits: 4, BeforeContacts: 8 } as const;
export const Limit = { Contacts: 2000000 } as const;
export const ONE_WAY_COSINE = 0.25;
export interface KernelExports {
  memory: WebAssembly.Memory;
  theWorld(): number;
  theQuery(): number;
  theAnswer(): number;
  theGround(): number;
  allocate(bytes: number): number;
  areSame(a: number, b: number, bytes: number): number;
  free(block: number, bytes: number): void;
  heapTop(): number;
  scratch(bytes: number): number;
  changeJoint(joint: number, collide: boolean): void;
  clearShapes(body: number): void;
  createBody(): number;
  createJoint(a: number, b: number): number;
  createShape(body: number, count: number): number;
  destroyBody(body: number): void;
  destroyJoint(joint: number): void;
  destroyShape(shape: number): void;
  enterShapes(body: number): void;
  measureBody(body: number): void;
  moveBody(body: number): void;
  setVertex(shape: number, index: number, x: number, y: number): void;
  updateMaterials(body: number): void;
  enterNewShapes(body: number, older: number): void;
  moveCenter(body: number, centerX: number, centerY: number): void;
  removeEntry(body: number, previous: number): void;
  handOverContacts(start: number, older: number, from: number, to: number): void;
  pairQuietly(body: number, older: number): void;
  putToSleep(first: number): void;
  holdForces(): void;
  releaseForces(share: number): void;
  spendForces(share: number): void;
  writeTransforms(blend: number): number;
  predictMotions(): void;
  clearSupport(): void;
  findAwake(minX: number, minY: number, maxX: number, maxY: number): void;
  support(body: number): void;
  wakeWithin(minX: number, minY: number, maxX: number, maxY: number): void;
  findNeighbors(shape: number, minX: number, minY: number, maxX: number, maxY: number): void;
  sumVerdicts(): number;
  findClosest(limit: number): number;
  listContacts(only: number): void;
  cast(): void;
  overlap(): void;
  countMovingShapes(): number;
  findShapes(minX: number, minY: number, maxX: number, maxY: number): number;
  settledRoot(isMoving: boolean): number;
  theAwakeBodies(): number;
  wake(body: number): void;
  wakeAll(): void;
  endPhase(phase: number): void;
  step(dt: number): number;
}
export class WorldRecord extends KernelRecord {
  static readonly STRIDE = 144;
  declare gravityX: number;
  declare gravityY: number;
  declare gravity: number;
  declare dt: number;
  declare serial: number;
  declare substeps: number;
  declare sleep: boolean;
  declare hasDamping: boolean;
  declare interests: number;
  declare allInterests: number;
  declare isAsking: boolean;
  declare bodyCount: number;
  declare contactCount: number;
  declare awakeCount: number;
  declare activeCount: number;
  declare reports: number;
  declare reportCount: number;
  static { defineFields(this.prototype, { f64: "gravityX gravityY gravity dt  serial", i32: "               substeps        bodyCount contactCount    awakeCount activeCount  reportCount", bool: "                                                                        sleep  hasDamping   isAsking", u8: "                                                                           interests allInterests", u32: "                              reports" }); }
}
export class BodyRecord extends KernelRecord {
  static readonly STRIDE = 448;
  declare x: number;
  declare y: number;
  declare angle: number;
  declare cos: number;
  declare sin: number;
  declare centerX: number;
  declare centerY: number;
  declare reach: number;
  declare shapes: number;
  declare moveX: number;
  declare moveY: number;
  declare activeIndex: number;
  declare kind: number;
  declare constrained: boolean;
  declare isExposed: boolean;
  declare size: number;
  declare inverseMass: number;
  declare velocityX: number;
  declare velocityY: number;
  declare spin: number;
  declare interests: number;
  declare forceX: number;
  declare forceY: number;
  declare torque: number;
  declare gravityScale: number;
  declare previousX: number;
  declare previousY: number;
  declare previousAngle: number;
  declare originX: number;
  declare originY: number;
  declare sleepTime: number;
  declare joints: number;
  declare contactCount: number;
  declare ignored: boolean;
  declare toldToSleep: boolean;
  declare oneWayX: number;
  declare oneWayY: number;
  declare passesOneWay: boolean;
  declare ownInverseInertia: number;
  declare linearDamping: number;
  declare angularDamping: number;
  static { defineFields(this.prototype, { f64: "x y angle cos sin centerX centerY        inverseMass  velocityX velocityY spin      forceX forceY torque gravityScale     previousX previousY previousAngle originX originY        ownInverseInertia       linearDamping angularDamping", f32: "              reach  moveX moveY          size                                               sleepTime       oneWayX oneWayY", u32: "               shapes                                                             joints", i32: "                        activeIndex                                                      contactCount", u8: "                                                                                                    kind                                                                                      interests", bool: "                                                                                                     constrained  isExposed                                                                                                                                                                                                                         ignored toldToSleep           passesOneWay" }); }
}
export class ShapeRecord extends KernelRecord {
  static readonly STRIDE = 128;
  declare minX: number;
  declare minY: number;
  declare maxX: number;
  declare maxY: number;
  declare body: number;
  declare contacts: number;
  declare next: number;
  declare radius: number;
  declare size: number;
  declare count: number;
  declare friction: number;
  declare restitution: number;
  declare surfaceSpeed: number;
  declare rollingResistance: number;
  declare serial: number;
  declare category: number;
  declare mask: number;
  declare group: number;
  declare firstPiece: number;
  declare entry: number;
  declare sensor: boolean;
  static { defineFields(this.prototype, { f32: "minX minY maxX maxY       size  friction restitution surfaceSpeed rollingResistance", u32: "    body contacts  next             category mask  firstPiece", f64: "    radius    serial", i32: "           count           group  entry", bool: "                                                                                                    sensor" }); }
}
export class VertexRecord extends KernelRecord {
  static readonly STRIDE = 32;
  declare x: number;
  declare y: number;
  declare normalX: number;
  declare normalY: number;
  static { defineFields(this.prototype, { f64: "x y normalX normalY" }); }
}
export class JointRecord extends KernelRecord {
  static readonly STRIDE = 320;
  declare bodyA: number;
  declare bodyB: number;
  declare activeIndex: number;
  declare jointA: number;
  declare jointB: number;
  declare kind: number;
  declare collide: boolean;
  declare driven: boolean;
  declare anchorAX: number;
  declare anchorAY: number;
  declare anchorBX: number;
  declare anchorBY: number;
  declare scale: number;
  declare baseAngle: number;
  declare reactionX: number;
  declare reactionY: number;
  declare reactionTorque: number;
  declare rest: number;
  declare lower: number;
  declare upper: number;
  declare stiffness: number;
  declare damping: number;
  declare motorSpeed: number;
  declare maxTorque: number;
  declare maxForce: number;
  declare axisX: number;
  declare axisY: number;
  declare breakForce: number;
  declare breakTorque: number;
  declare ratio: number;
  declare groundAX: number;
  declare groundAY: number;
  declare groundBX: number;
  declare groundBY: number;
  static { defineFields(this.prototype, { u32: "bodyA bodyB   jointA jointB", i32: "  activeIndex", u8: "                        kind", bool: "                            collide driven", f64: "    anchorAX anchorAY anchorBX anchorBY scale baseAngle reactionX reactionY reactionTorque rest       lower upper stiffness damping motorSpeed maxTorque maxForce axisX axisY breakForce breakTorque ratio groundAX groundAY groundBX groundBY" }); }
}
export class ReportRecord extends KernelRecord {
  static readonly STRIDE = 80;
  declare kind: number;
  declare a: number;
  declare b: number;
  declare entryA: number;
  declare entryB: number;
  declare sensor: boolean;
  declare x: number;
  declare y: number;
  declare normalX: number;
  declare normalY: number;
  declare amount: number;
  declare tangentForce: number;
  declare speed: number;
  static { defineFields(this.prototype, { i32: "kind   entryA entryB", u32: " a b", bool: "                    sensor", f64: "   x y normalX normalY amount tangentForce speed" }); }
}
export class QueryRecord extends KernelRecord {
  static readonly STRIDE = 64;
  declare fromX: number;
  declare fromY: number;
  declare moveX: number;
  declare moveY: number;
  declare probe: number;
  declare category: number;
  declare mask: number;
  declare group: number;
  declare sensors: boolean;
  declare all: boolean;
  declare oneWay: boolean;
  static { defineFields(this.prototype, { f64: "fromX fromY moveX moveY", u32: "        probe category mask", i32: "           group", bool: "                                                sensors all oneWay" }); }
}
export class AnswerRecord extends KernelRecord {
  static readonly STRIDE = 16;
  declare verdict: number;
  declare friction: number;
  declare restitution: number;
  declare surfaceSpeed: number;
  static { defineFields(this.prototype, { i32: "verdict", f32: " friction restitution surfaceSpeed" }); }
}
