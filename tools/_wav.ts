/** A mono WAV file of unsigned 8-bit or signed 16-bit samples, `rate` of them a second. */
export function toWav(samples: Uint8Array | Int16Array, rate: number): Uint8Array<ArrayBuffer> {
  const { byteLength, BYTES_PER_ELEMENT: size } = samples;
  const bytes = new Uint8Array(44 + byteLength), view = new DataView(bytes.buffer);
  bytes.set(new TextEncoder().encode("RIFF....WAVEfmt ....................data"));
  view.setUint32(4, bytes.length - 8, true);
  // The format's size; PCM in one channel; samples and bytes a second; bytes and bits a sample.
  const format = [16, 1 | 1 << 16, rate, size * rate, size | 8 * size << 16];
  format.forEach((word, i) => view.setUint32(16 + 4 * i, word, true));
  view.setUint32(40, byteLength, true);
  bytes.set(new Uint8Array(samples.buffer, samples.byteOffset, byteLength), 44);
  return bytes;
}
