// Where each system keeps SDL's libraries and its fonts, and how to get them.

export type LibraryName = "SDL2" | "SDL2_image" | "SDL2_ttf" | "SDL2_mixer";

/** What the search depends on. */
export interface System {
  readonly os: string;
  readonly arch: string;
  /** The value of `DENO_SDL2_PATH`. */
  readonly override: string | undefined;
  /** The folders of the running program. */
  readonly programFolders: readonly string[];
}

const LIBRARY_FILE = /\.(dll|dylib|so(\.\d+)*)$/i;

/** The paths to try, in order. A bare name is left to the system's own search. */
export function libraryPaths(name: LibraryName, system: System): string[] {
  const { os, arch, override, programFolders } = system, separator = os === "windows" ? "\\" : "/";
  const files = os === "windows"
    ? [`${name}.dll`]
    : os === "darwin"
    ? [`lib${name}-2.0.0.dylib`, `lib${name}.dylib`]
    : [`lib${name}-2.0.so.0`, `lib${name}.so`];
  const within = (folder: string) =>
    files.map((file) => folder.replace(/[\\/]$/, "") + separator + file);
  const paths: string[] = [];
  if (override && LIBRARY_FILE.test(override)) {
    if (name === "SDL2") paths.push(override);
    paths.push(...within(folderOf(override)));
  } else if (override) {
    paths.push(...within(override));
  }
  if (os === "windows") {
    return [...new Set([...paths, ...programFolders.flatMap(within), ...files])];
  }
  paths.push(...files);
  if (os === "darwin") {
    const homebrew = ["/opt/homebrew/lib", "/usr/local/lib"];
    if (arch !== "aarch64") homebrew.reverse();
    paths.push(...[...homebrew, "/opt/local/lib"].flatMap(within));
    paths.push(`/Library/Frameworks/${name}.framework/${name}`);
  }
  return [...new Set([...paths, ...programFolders.flatMap(within)])];
}

/** The folder that a file is in. */
export function folderOf(path: string): string {
  return /[\\/]/.test(path) ? path.replace(/[\\/][^\\/]*$/, "") : ".";
}

/** How to install a library on a system. */
export function installAdvice(name: LibraryName, os: string): string {
  const lower = name.toLowerCase();
  if (os === "darwin") return `Install it with: brew install ${lower}`;
  if (os === "windows") {
    const releases = `https://github.com/libsdl-org/${name.replace("2", "")}/releases`;
    return `Put the 64-bit ${name}.dll, version 2, from ${releases} beside your program`;
  }
  const debian = `lib${lower.replace("_", "-")}-2.0-0`;
  return `Install it with: sudo apt install ${debian} (Debian, Ubuntu), ` +
    `sudo dnf install ${name} (Fedora) or sudo pacman -S ${lower} (Arch)`;
}

/** The files to try for the default font, in order. */
export function fontPaths(os: string, windowsFolder = "C:\\Windows"): string[] {
  if (os === "windows") {
    return ["segoeui.ttf", "arial.ttf", "tahoma.ttf"].map((f) => `${windowsFolder}\\Fonts\\${f}`);
  }
  if (os === "darwin") {
    return ["Supplemental/Arial Unicode.ttf", "Supplemental/Arial.ttf", "Helvetica.ttc"]
      .map((file) => `/System/Library/Fonts/${file}`);
  }
  const folders = {
    "DejaVuSans.ttf": ["truetype/dejavu", "dejavu-sans-fonts", "dejavu", "TTF", "truetype"],
    "LiberationSans-Regular.ttf": [
      "truetype/liberation",
      "liberation-sans-fonts",
      "liberation-sans",
      "liberation",
    ],
    "NotoSans-Regular.ttf": ["truetype/noto", "google-noto", "noto"],
    "FreeSans.ttf": ["truetype/freefont", "gnu-free"],
  };
  return Object.entries(folders)
    .flatMap(([file, places]) => places.map((place) => `/usr/share/fonts/${place}/${file}`));
}
