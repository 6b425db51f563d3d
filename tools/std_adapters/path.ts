// Stands in for `@std/path` where JSR does not answer.
import { isAbsolute } from "node:path";
import { pathToFileURL } from "node:url";

export { basename, dirname, join } from "node:path";

export function toFileUrl(path: string): URL {
  if (!isAbsolute(path)) throw new TypeError(`Cannot make a file URL: ${path} is not absolute`);
  return pathToFileURL(path);
}
