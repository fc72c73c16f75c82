import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { virtualEnvironment } from "../../src/wasm/environment";
import { hostPlace, virtualPlace } from "../../src/wasm/uris";
import { pathMap } from "../../src/wasm/virtualPaths";

const windows = pathMap("win32");

describe("Windows paths in WebAssembly", () => {
  for (const [file, virtual] of [
    ["c:\\Users\\লেখক\\আমার বই\\এক.md", "/c:/Users/লেখক/আমার বই/এক.md"],
    ["d:\\", "/d:"],
    ["\\\\অফিস\\লেখা\\খসড়া #১\\a.txt", "/\\\\অফিস\\লেখা/খসড়া #১/a.txt"],
    ["\\\\wsl$\\Debian\\", "/\\\\wsl$\\Debian"],
  ] as const) {
    it(`maps ${file} there and back`, () => {
      assert.equal(windows.toVirtual(file), virtual);
      assert.equal(windows.toHost(virtual), file);
    });
  }

  it("gives one path however it is written", () => {
    for (const file of ["C:\\বই\\a", "C:/বই/a/", "\\\\?\\C:\\বই\\a"]) {
      assert.equal(windows.toVirtual(file), "/c:/বই/a");
    }
    assert.equal(windows.toVirtual("\\\\?\\UNC\\pc\\share\\a"), "/\\\\pc\\share/a");
  });

  it("leaves a link's relative target relative", () => {
    assert.equal(windows.toVirtual("..\\বই\\a"), "../বই/a");
  });

  it("follows a setting's path that Python has joined to a folder", () => {
    assert.equal(windows.toHost("/c:/বই/D:\\শব্দ\\bn.dic"), "D:\\শব্দ\\bn.dic");
    assert.equal(windows.toHost("/c:/বই/D:/শব্দ/bn.dic"), "D:\\শব্দ\\bn.dic");
    assert.equal(windows.toHost("/c:/বই/\\\\pc\\share\\bn.dic"), "\\\\pc\\share\\bn.dic");
    assert.equal(windows.toHost("/c:/বই/lists\\names.txt"), "c:\\বই\\lists\\names.txt");
  });

  it("finds nothing above the drives", () => {
    for (const file of ["/", "/.git", "/usr/share/hunspell"]) {
      assert.equal(windows.toHost(file), undefined);
    }
  });

  it("moves a share's server from a URI's authority to its path, and back", () => {
    const place = { scheme: "file", authority: "অফিস", path: "/লেখা/এক/a.md" };
    const virtual = { ...place, ...virtualPlace(place, windows) };
    assert.deepEqual(virtual, { ...place, authority: "", path: "/\\\\অফিস\\লেখা/এক/a.md" });
    assert.deepEqual({ ...virtual, ...hostPlace(virtual, windows) }, place);
  });

  it("leaves other URIs as they are", () => {
    for (const place of [
      { scheme: "file", authority: "", path: "/c:/বই/a.md" },
      { scheme: "untitled", authority: "", path: "Untitled-1" },
      { scheme: "vscode-scm", authority: "git", path: "/scm0/input" },
    ]) {
      assert.deepEqual([virtualPlace(place, windows), hostPlace(place, windows)], [{}, {}]);
    }
  });
});

describe("the user's settings folder in WebAssembly", () => {
  function folder(platform: NodeJS.Platform, home: string, env = {}) {
    return virtualEnvironment({ platform, home, env, isProgram: () => false }).XDG_CONFIG_HOME;
  }

  it("is where a native banan has it", () => {
    assert.equal(folder("win32", "C:\\Users\\লেখক"), "/c:/Users/লেখক/AppData/Local");
    assert.equal(folder("win32", "C:\\Users\\লেখক", { LOCALAPPDATA: "E:\\Local" }), "/e:/Local");
    assert.equal(folder("darwin", "/Users/লেখক"), "/Users/লেখক/Library/Application Support");
    assert.equal(folder("linux", "/home/লেখক"), "/home/লেখক/.config");
    assert.equal(folder("linux", "/home/লেখক", { XDG_CONFIG_HOME: "/xdg" }), "/xdg");
  });
});
