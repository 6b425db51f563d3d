/** Frames that wait for the display are let through this much early, so that it sets the pace. */
const VSYNC_LEAD = 0.97;

/** Spaces frames out by sleeping, also where vsync is promised but does not hold them back. */
export class Pacer {
  #due = -Infinity;

  /** Waits until the next frame is due, always long enough for timers to run. Gives the time in ms. */
  async wait(refreshRate: number, vsync: boolean): Promise<number> {
    const period = 1000 / refreshRate * (vsync ? VSYNC_LEAD : 1), now = performance.now();
    // Counting from when the last frame was due, not from when it came, cancels the timer's error.
    this.#due = Math.max(this.#due + period, now - period / 2);
    await new Promise((resolve) => setTimeout(resolve, Math.max(0, this.#due - now)));
    return performance.now();
  }
}
