/**
 * All of a scene at one moment, from `Scene.snapshot`. It can be restored any number of times, but
 * only to that scene, and is freed like any object. To keep a scene in a file, use JSON.
 */
export interface Snapshot {
  /** About how much memory it takes, in bytes. */
  readonly byteLength: number;
}
