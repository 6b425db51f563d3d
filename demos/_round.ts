// What the games share: the score, the lives, the sounds, and the screen of a game that is over.
import { color, vec, type Vector } from "@carom/carom";
import type { ImageOptions, Rectangle, Screen, Sound } from "@carom/carom/game";
import { asset, drawControls } from "./_kit.ts";

const SOUNDS = [
  "bounce",
  "chomp",
  "coin",
  "crash",
  "jump",
  "lose",
  "music",
  "shoot",
  "win",
] as const;
type SoundName = typeof SOUNDS[number];

const LIVES = 3, POPUP_SECONDS = 0.8, BAR_HEIGHT = 36, CABINET = "#0a0c18";
const CENTERED = { align: "center", verticalAlign: "middle" } as const;

/** What a game tells its player. */
export interface Rules {
  /** How to win, in a few words. */
  readonly goal: string;
  /** What each key does. */
  readonly controls: Record<string, string>;
  /** The part of the world to show, in a frame. Without one, the game works the camera. */
  readonly field?: Rectangle;
}

/** Plays one round after another until the screen closes. `play` returns to start the next. */
export async function playRounds(
  screen: Screen,
  rules: Rules,
  play: (round: Round) => Promise<void>,
): Promise<void> {
  const sounds = new Map<SoundName, Sound>();
  for (const name of SOUNDS) sounds.set(name, await screen.loadSound(asset(`${name}.wav`)));
  if (rules.field) {
    // With room for the score above and the controls below.
    const { x, y, width, height } = rules.field, margin = height / 11;
    screen.view = {
      min: vec(x - margin / 2, y - margin),
      max: vec(x + width + margin / 2, y + height + margin),
    };
  }
  while (screen.isOpen) await play(new Round(screen, rules, sounds));
}

/** The options of `drawImage` for one sprite from a sheet of 16×16 pixel art. */
export function sprite(index: number): ImageOptions {
  return { source: { x: 16 * index, y: 0, width: 16, height: 16 }, smooth: false };
}

/** One game, from a score of 0 until it is won or lost. */
export class Round {
  /** The points so far. */
  score = 0;
  /** Whether the player has asked for a new round. */
  wantsRestart = false;

  readonly #screen: Screen;
  readonly #rules: Rules;
  readonly #sounds: Map<SoundName, Sound>;
  #lives = LIVES;
  #verdict: string | undefined;
  #popups: { points: number; at: Vector; since: number }[] = [];
  #hurtAt = -Infinity;

  constructor(screen: Screen, rules: Rules, sounds: Map<SoundName, Sound>) {
    this.#screen = screen;
    this.#rules = rules;
    this.#sounds = sounds;
    for (const sound of sounds.values()) sound.stop();
    sounds.get("music")!.play({ volume: 0.35, loop: true });
  }

  /** Whether it is neither won nor lost. */
  get isOn(): boolean {
    return this.#verdict === undefined;
  }

  /** Plays a sound effect. */
  play(name: SoundName): void {
    this.#sounds.get(name)!.play({ volume: 0.7 });
  }

  /** Adds to the score, and shows the points rising from a place in the world. */
  award(points: number, at?: Vector): void {
    if (!this.isOn) return;
    this.score += points;
    if (at) this.#popups.push({ points, at, since: this.#screen.time });
  }

  /** Takes a life. The last one loses the round. */
  loseLife(): void {
    if (!this.isOn) return;
    this.#hurtAt = this.#screen.time;
    this.play("crash");
    if (--this.#lives === 0) this.lose();
  }

  /** Ends the round as won. */
  win(): void {
    this.#end("You win!", "win");
  }

  /** Ends the round as lost. */
  lose(): void {
    this.#end("Game over", "lose");
  }

  /** Draws all that goes over the game, and reads the keys that every game has. Call it last. */
  show(): void {
    const screen = this.#screen, { keys } = screen, { field, controls } = this.#rules;
    const flash = 0.3 - (screen.time - this.#hurtAt);
    if (flash > 0) screen.drawRectangle(screen.camera.visible, color.rgb(1, 0.2, 0.3, flash));
    if (field) this.#drawCabinet(field);
    this.#drawPopups();
    if (this.#verdict) this.#drawVerdict(this.#verdict);
    this.#drawScore();
    drawControls(screen, { ...controls, R: "restart", M: screen.volume ? "mute" : "unmute" });
    if (keys.wasPressed("m")) screen.volume = 1 - screen.volume;
    if (keys.wasPressed("r")) this.wantsRestart = true;
  }

  #end(verdict: string, sound: SoundName): void {
    if (!this.isOn) return;
    this.#verdict = verdict;
    this.#sounds.get("music")!.stop();
    this.play(sound);
  }

  /** Covers all but the field, so that things slide in and out at its edges. */
  #drawCabinet({ x, y, width, height }: Rectangle): void {
    const screen = this.#screen, far = 1000;
    for (const [dx, dy] of [[-far, -far / 2], [width, -far / 2], [0, -far], [0, height]]) {
      screen.drawRectangle({ x: x + dx, y: y + dy, width: far, height: far }, CABINET);
    }
    screen.drawRectangle({ x, y, width, height }, { outline: "#3d56d6" });
  }

  #drawPopups(): void {
    const screen = this.#screen;
    this.#popups = this.#popups.filter(({ since }) => screen.time - since < POPUP_SECONDS);
    for (const { points, at, since } of this.#popups) {
      const age = (screen.time - since) / POPUP_SECONDS;
      const style = { ...CENTERED, size: 16, color: color.rgb(1, 1, 1, 1 - age * age) };
      screen.drawText(`+${points}`, vec(at.x, at.y + 0.4 + age), style);
    }
  }

  #drawScore(): void {
    const { hud, width } = this.#screen, y = BAR_HEIGHT / 2;
    hud.drawRectangle({ x: 0, y: 0, width, height: BAR_HEIGHT }, `${CABINET}cc`);
    hud.drawText(`Score ${this.score}`, vec(24, y), { verticalAlign: "middle" });
    const hearts = "♥".repeat(this.#lives) + "♡".repeat(LIVES - this.#lives);
    hud.drawText(hearts, vec(width - 24, y), { ...CENTERED, align: "right", color: "#ff5d73" });
    const style = { ...CENTERED, size: 15, color: "#aab4d4" }, { goal } = this.#rules;
    const fits = hud.measureText(goal, style).width < width - 280;
    if (fits) hud.drawText(goal, vec(width / 2, y), style);
  }

  #drawVerdict(verdict: string): void {
    const screen = this.#screen, { hud, width, height } = screen, x = width / 2, y = height / 2;
    hud.drawRectangle({ x: 0, y: y - 90, width, height: 180 }, `${CABINET}dd`);
    hud.drawText(verdict, vec(x, y - 35), { ...CENTERED, size: 56 });
    const button = { x: x - 110, y: y + 20, width: 220, height: 44 };
    if (screen.drawButton("Play again (Enter)", button) || screen.keys.wasPressed("Enter")) {
      this.wantsRestart = true;
    }
  }
}
