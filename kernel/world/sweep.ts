/** What continuous collision detection (CCD) knows of a body's path through a step. */
@unmanaged
export class Sweep {
  /** When in this step the body last bounced, as a share of the step. 0 if it did not. */
  impactTime: f32;
  /** Its pose at that impact, measured from its pose at the start of the step. */
  impactX: f32;
  impactY: f32;
  impactTurn: f32;
  /** How far the body can move before one of its shapes may leave its fat AABB. */
  aabbMargin: f32;
  /** How far it can move before one of its shapes may leave its proxy. */
  proxyMargin: f32;
  /** How far from its predicted pose it can end with its shapes still in their fat AABBs. */
  pathMargin: f32;
  /** Whether it is listed as a CCD candidate. */
  isCandidate: bool;
  /** Whether it began the step deep in a fixed line. */
  isCrushed: bool;

  forgetImpact(): void {
    v128.store(changetype<usize>(this), f32x4.splat(0));
  }

  useMargins(distance: f32): void {
    this.aabbMargin -= distance;
    this.proxyMargin -= distance;
  }
}
