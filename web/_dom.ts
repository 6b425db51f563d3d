// The parts of a browser that this module uses. Deno has no types for them, and a package may not
// bring in the `dom` library, which would change the globals of every program that imports it.

export interface Bitmap {
  readonly width: number;
  readonly height: number;
  close(): void;
}

export interface Context {
  fillStyle: string;
  font: string;
  globalAlpha: number;
  imageSmoothingEnabled: boolean;
  beginPath(): void;
  moveTo(x: number, y: number): void;
  lineTo(x: number, y: number): void;
  fill(): void;
  fillRect(x: number, y: number, width: number, height: number): void;
  fillText(text: string, x: number, y: number): void;
  measureText(text: string): { width: number };
  save(): void;
  restore(): void;
  translate(x: number, y: number): void;
  rotate(angle: number): void;
  scale(x: number, y: number): void;
  drawImage(image: Bitmap, ...sourceAndTarget: number[]): void;
  getImageData(x: number, y: number, width: number, height: number): { data: Uint8ClampedArray };
}

export interface Canvas extends EventTarget {
  width: number;
  height: number;
  readonly clientWidth: number;
  readonly clientHeight: number;
  readonly clientLeft: number;
  readonly clientTop: number;
  readonly offsetWidth: number;
  readonly offsetHeight: number;
  readonly style: Record<string, string>;
  tabIndex: number;
  getContext(kind: "2d", options: { alpha: boolean }): Context | null;
  getBoundingClientRect(): { left: number; top: number; width: number; height: number };
  setPointerCapture(id: number): void;
  requestFullscreen?(): Promise<void>;
  focus(options: { preventScroll: boolean }): void;
  remove(): void;
}

export interface KeyEvent extends Event {
  readonly code: string;
  readonly key: string;
  readonly repeat: boolean;
  readonly ctrlKey: boolean;
  readonly metaKey: boolean;
  readonly altKey: boolean;
}

export interface PointerEvent extends Event {
  readonly clientX: number;
  readonly clientY: number;
  readonly buttons: number;
  readonly pointerId: number;
  readonly isPrimary: boolean;
}

export interface WheelEvent extends Event {
  readonly deltaY: number;
  readonly deltaMode: number;
}

export interface AudioNode {
  connect(to: AudioNode): AudioNode;
  disconnect(): void;
}

export interface AudioBuffer {
  readonly duration: number;
}

export interface AudioContext {
  readonly state: string;
  readonly destination: AudioNode;
  decodeAudioData(bytes: ArrayBufferLike): Promise<AudioBuffer>;
  createGain(): AudioNode & { gain: { value: number } };
  createBufferSource(): AudioNode & {
    buffer: AudioBuffer;
    loop: boolean;
    onended: () => void;
    start(): void;
    stop(): void;
  };
  resume(): Promise<void>;
  close(): Promise<void>;
}

interface FontFace {
  load(): Promise<unknown>;
}

interface Gamepad {
  readonly index: number;
  readonly id: string;
  readonly buttons: readonly { value: number }[];
  readonly axes: readonly number[];
}

export interface Browser extends EventTarget {
  readonly devicePixelRatio: number;
  readonly document: {
    title: string;
    readonly baseURI: string;
    readonly body: { append(canvas: Canvas): void } | null;
    readonly documentElement: { append(canvas: Canvas): void };
    readonly fullscreenElement: unknown;
    readonly fonts: { add(face: FontFace): void; delete(face: FontFace): void };
    createElement(tag: "canvas"): Canvas;
    createElement(tag: "a"): { href: string; download: string; click(): void };
    exitFullscreen(): Promise<void>;
  };
  readonly navigator: {
    readonly userActivation?: { readonly hasBeenActive: boolean };
    getGamepads?(): (Gamepad | null)[];
  };
  readonly AudioContext: new () => AudioContext;
  readonly FontFace: new (family: string, bytes: Uint8Array) => FontFace;
  createImageBitmap(blob: Blob): Promise<Bitmap>;
  requestAnimationFrame(callback: (time: number) => void): number;
}

/** The page's global object. */
export const browser: Browser = globalThis as unknown as Browser;
