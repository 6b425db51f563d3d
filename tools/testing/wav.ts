const RATE = 44100;

/** A WAV file of a sine wave, in 16-bit mono at 44,100 samples a second. */
export function tone(hertz: number, seconds: number, amplitude = 16000): Uint8Array<ArrayBuffer> {
  const count = Math.round(seconds * RATE), bytes = new Uint8Array(44 + 2 * count);
  const view = new DataView(bytes.buffer), text = new TextEncoder();
  bytes.set(text.encode("RIFF....WAVEfmt "));
  view.setUint32(4, bytes.length - 8, true);
  // The size of the format; PCM in one channel; samples and bytes a second; 2 bytes of 16 bits.
  [16, 1 | 1 << 16, RATE, 2 * RATE, 2 | 16 << 16]
    .forEach((word, i) => view.setUint32(16 + 4 * i, word, true));
  bytes.set(text.encode("data"), 36);
  view.setUint32(40, 2 * count, true);
  for (let i = 0; i < count; i++) {
    view.setInt16(44 + 2 * i, amplitude * Math.sin(2 * Math.PI * hertz * i / RATE), true);
  }
  return bytes;
}
