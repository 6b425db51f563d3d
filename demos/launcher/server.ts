// Serves the site from memory, so that no request can reach the disk.
import { extname } from "node:path";
import type { Site } from "./site.ts";
import { reasonOf } from "./terminal.ts";

const HOST = "127.0.0.1", USUAL_PORT = 8000, ANY_PORT = 0;
const TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".txt": "text/plain; charset=utf-8",
  ".png": "image/png",
  ".jpg": "image/jpeg",
  ".wav": "audio/wav",
};

/** Starts a server that only this machine can reach. With no port given, any free one will do. */
export function serve(site: Site, port?: number): Deno.HttpServer<Deno.NetAddr> {
  try {
    const options = { hostname: HOST, port: port ?? USUAL_PORT, onListen() {} };
    return Deno.serve(options, (request) => respond(site, request));
  } catch (cause) {
    if (port === undefined) return serve(site, ANY_PORT);
    throw new Error(`Cannot serve on port ${port}: ${reasonOf(cause)}`, { cause });
  }
}

function respond(site: Site, { method, url }: Request): Response {
  if (method !== "GET" && method !== "HEAD") {
    return new Response("Method not allowed\n", { status: 405, headers: { allow: "GET, HEAD" } });
  }
  const path = pathOf(url) || "index.html", content = site.get(path);
  if (content === undefined) return new Response("Not found\n", { status: 404 });
  const type = TYPES[extname(path)] ?? "application/octet-stream";
  return new Response(content, { headers: { "content-type": type, "cache-control": "no-cache" } });
}

function pathOf(url: string): string {
  try {
    return decodeURIComponent(new URL(url).pathname.slice(1));
  } catch {
    // A broken escape names no file.
    return url;
  }
}
