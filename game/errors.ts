/**
 * This system cannot do it: a library, a display, a font or a permission is missing. The first line
 * of the message says which, and any further lines say what was tried and what to install.
 */
export class UnavailableError extends Error {
  /** Always `"UnavailableError"`. */
  override readonly name = "UnavailableError";
}
