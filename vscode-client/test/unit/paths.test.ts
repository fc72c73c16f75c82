import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { configuredProgram, findPrograms, type Host } from "../../src/launch/paths";

const exists = (programs?: string[]) => (file: string) => programs?.includes(file) ?? true;

/** Without a list of programs, every file is one. */
function linux(PATH = "", programs?: string[]): Host {
  return { platform: "linux", env: { PATH }, home: "/home/লেখক", isProgram: exists(programs) };
}

function windows(env: Host["env"] = {}, programs?: string[]): Host {
  return { platform: "win32", env, home: "C:\\Users\\লেখক", isProgram: exists(programs) };
}

describe("a path in the settings", () => {
  const trusted = { isTrusted: true, folder: "/আমার বই" };
  const untrusted = { ...trusted, isTrusted: false };
  const both = { globalValue: "/user/banan", workspaceValue: "/workspace/banan" };

  it("is the workspace's if that is trusted", () => {
    assert.equal(configuredProgram(both, trusted, linux()), "/workspace/banan");
    assert.equal(configuredProgram({ ...both, workspaceValue: "" }, trusted, linux()), undefined);
  });

  it("is never an untrusted workspace's", () => {
    assert.equal(configuredProgram(both, untrusted, linux()), "/user/banan");
    assert.equal(configuredProgram({ workspaceValue: "/x/banan" }, untrusted, linux()), undefined);
  });

  for (const globalValue of [
    ".venv/bin/banan",
    "./.venv/bin/banan",
    "${workspaceFolder}/.venv/bin/banan",
  ]) {
    it(`leads into the workspace as ${globalValue} only if that is trusted`, () => {
      assert.equal(
        configuredProgram({ globalValue }, trusted, linux()),
        "/আমার বই/.venv/bin/banan",
      );
      assert.equal(configuredProgram({ globalValue }, untrusted, linux()), undefined);
      const noFolder = { isTrusted: true, folder: undefined };
      assert.equal(configuredProgram({ globalValue }, noFolder, linux()), undefined);
    });
  }

  it("may be a bare name, or start at the home folder", () => {
    assert.equal(
      configuredProgram({ globalValue: "python3.12" }, untrusted, linux()),
      "python3.12",
    );
    assert.equal(
      configuredProgram({ globalValue: "~/banan" }, untrusted, linux()),
      "/home/লেখক/banan",
    );
  });

  it("counts as unset when blank or not text", () => {
    for (const globalValue of [undefined, null, "", "  ", 3, ["/bin/banan"]]) {
      assert.equal(configuredProgram({ globalValue }, trusted, linux()), undefined);
    }
  });

  it("follows Windows' rules on Windows", () => {
    const read = (globalValue: string, isTrusted = true) =>
      configuredProgram({ globalValue }, { isTrusted, folder: "D:\\আমার বই" }, windows());
    assert.equal(read('"C:\\Program Files\\banan.exe"'), "C:\\Program Files\\banan.exe");
    assert.equal(read("~\\bin\\banan"), "C:\\Users\\লেখক\\bin\\banan");
    assert.equal(read(".venv/Scripts/banan"), "D:\\আমার বই\\.venv\\Scripts\\banan");
    assert.equal(read(".\\banan", false), undefined);
    assert.equal(read("D:banan", false), undefined);
  });
});

describe("looking for a program", () => {
  it("follows the order of PATH", () => {
    const host = linux("/none:/আমার tools:/bin:/bin", ["/bin/banan", "/আমার tools/banan"]);
    assert.deepEqual(findPrograms("banan", host), ["/আমার tools/banan", "/bin/banan"]);
  });

  it("never looks in the current folder", () => {
    assert.deepEqual(findPrograms("banan", linux(":.:bin:/bin")), ["/bin/banan"]);
    const host = windows({ Path: ";.;bin;C:bin;C:\\bin", PATHEXT: ".EXE" });
    assert.deepEqual(findPrograms("banan", host), ["C:\\bin\\banan.exe"]);
  });

  it("follows PATHEXT, but for files that need a shell", () => {
    const host = windows({ Path: '"C:\\My Tools"', PathExt: ".CMD;.EXE;.BAT;.COM;.JS" });
    assert.deepEqual(findPrograms("banan", host), [
      "C:\\My Tools\\banan.exe",
      "C:\\My Tools\\banan.com",
    ]);
  });

  it("adds an extension to an absolute Windows path that lacks one", () => {
    const host = windows({}, ["C:\\v\\banan.exe", "C:\\v\\other.cmd"]);
    assert.deepEqual(findPrograms("C:\\v\\banan", host), ["C:\\v\\banan.exe"]);
    assert.deepEqual(findPrograms("C:\\v\\banan.exe", host), ["C:\\v\\banan.exe"]);
    assert.deepEqual(findPrograms("C:\\v\\other.cmd", host), []);
  });
});
