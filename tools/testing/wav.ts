import { toWav } from "../_wav.ts";

const RATE = 44100;

/** A WAV file of a sine wave, in 16-bit mono at 44,100 samples a second. */
export function tone(hertz: number, seconds: number, amplitude = 16000): Uint8Array<ArrayBuffer> {
  const level = (_: unknown, i: number) => amplitude * Math.sin(2 * Math.PI * hertz * i / RATE);
  return toWav(Int16Array.from({ length: Math.round(seconds * RATE) }, level), RATE);
}
