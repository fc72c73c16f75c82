/**
 * How this machine's paths look to Pyodide, whose Python knows only POSIX ones.
 *
 * Off Windows they are the same. On Windows, the top folders are the drives and shares:
 * `C:\a\b` is `/c:/a/b`, and `\\server\share\a` is `/\\server\share/a`.
 */

const DRIVE = /^[a-z]:(?=[\\/]|$)/i;
const SHARE = /^\\\\[^\\/]+\\[^\\/]+/;

export interface PathMap {
  toVirtual(file: string): string;
  /** Returns nothing for a path that can name no file here. */
  toHost(file: string): string | undefined;
}

const SAME: PathMap = { toVirtual: (file) => file, toHost: (file) => file };

const WINDOWS: PathMap = {
  toVirtual(file) {
    const plain = file
      .replaceAll("/", "\\")
      .replace(/^\\\\\?\\UNC\\/i, "\\\\")
      .replace(/^\\\\\?\\/, "");
    const drive = DRIVE.exec(plain)?.[0].toLowerCase();
    const top = drive ?? SHARE.exec(plain)?.[0] ?? "";
    const rest = plain.slice(top.length).replaceAll("\\", "/");
    return top ? `/${top}${rest.replace(/\/$/, "")}` : rest;
  },

  toHost(file) {
    const names = file.split("/").filter(Boolean);
    // Python takes `C:\words.txt` in a setting for a relative path, and joins it to a folder.
    const top = names.findLastIndex((name) => DRIVE.test(name) || SHARE.test(name));
    if (top < 0) return undefined;
    const joined = names.slice(top).join("\\");
    // Without its backslash, a drive means the current folder on it.
    return (DRIVE.exec(joined) ?? SHARE.exec(joined))?.[0] === joined ? `${joined}\\` : joined;
  },
};

export function pathMap(platform: NodeJS.Platform): PathMap {
  return platform === "win32" ? WINDOWS : SAME;
}
