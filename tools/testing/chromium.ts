// A real browser for tests.
import type { Browser, BrowserContextOptions, Page } from "playwright-core";
import { findProgram } from "./programs.ts";

/** Where Chromium is: `CHROMIUM_PATH`, or else on `PATH`. */
export const chromiumPath: string | undefined = Deno.env.get("CHROMIUM_PATH") ||
  findProgram("chromium", "chromium-browser", "google-chrome");

/** Starts a headless Chromium that makes no connections of its own. */
export async function launchChromium(): Promise<Browser> {
  const { chromium } = await import("playwright-core");
  return await chromium.launch({
    executablePath: chromiumPath,
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--no-first-run",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
    ],
  });
}

/** Opens a page, of 1000×500 pixels by default. `errors` gathers what it throws or logs as one. */
export async function openPage(
  browser: Browser,
  url: string,
  options: BrowserContextOptions = {},
): Promise<{ page: Page; errors: string[] }> {
  const page = await browser.newPage({ viewport: { width: 1000, height: 500 }, ...options });
  const errors: string[] = [];
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("console", (message) => {
    if (message.type() === "error") errors.push(message.text());
  });
  await page.goto(url);
  return { page, errors };
}
