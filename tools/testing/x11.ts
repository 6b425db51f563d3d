// A display of the tests' own, and real keys and clicks on it.
import { output } from "../_project.ts";
import { findProgram, until } from "./programs.ts";

/** Whether Xvfb and xdotool are installed. */
export const hasX11: boolean = Boolean(findProgram("Xvfb") && findProgram("xdotool"));

/** A running X server with no window manager. Disposing of it ends it. */
export interface Display extends AsyncDisposable {
  /** The environment in which a program opens its windows here. */
  readonly env: Record<string, string>;
  /** Runs xdotool, and gives what it printed. */
  xdotool(...args: (string | number)[]): Promise<string>;
  /** Waits for a window whose title matches a pattern, gives it the focus, and gives its id. */
  findWindow(title: string): Promise<string>;
}

/** Starts a display of 1280×800 pixels, on a number that is free. */
export async function startDisplay(): Promise<Display> {
  const server = new Deno.Command("Xvfb", {
    args: ["-displayfd", "1", "-screen", "0", "1280x800x24", "-nolisten", "tcp", "-noreset"],
    stdout: "piped",
    stderr: "null",
  }).spawn();
  let printed = "";
  const reading = (async () => {
    for await (const text of server.stdout.pipeThrough(new TextDecoderStream())) printed += text;
  })();
  await until("Xvfb to start", () => printed.endsWith("\n"));
  const env = { DISPLAY: `:${printed.trim()}`, SDL_VIDEODRIVER: "x11" };
  const xdotool = async (...args: (string | number)[]) =>
    (await output("xdotool", args.map(String), { env })).trim();
  return {
    env,
    xdotool,
    findWindow: (title) =>
      // SDL may replace its first window while it makes a renderer, so any step can fail.
      until(`a window named ${title}`, async () => {
        try {
          const [id] = (await xdotool("search", "--onlyvisible", "--name", title)).split("\n");
          await xdotool("windowfocus", id);
          return await xdotool("getwindowfocus") === id ? id : undefined;
        } catch {
          return undefined;
        }
      }),
    async [Symbol.asyncDispose]() {
      server.kill();
      await Promise.all([server.status, reading]);
    },
  };
}
