import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { explicitSettings } from "../../src/overrides";

function sent(values: Record<string, unknown>, layer = "globalValue") {
  return explicitSettings({
    get: (key) => values[key] ?? "a default",
    inspect: (key) => ({ [layer]: values[key] }),
  });
}

describe("the settings sent to the server", () => {
  it("hold no defaults, and none of the extension's own", () => {
    assert.deepEqual(sent({ path: "/bin/banan", pythonPath: "/bin/python" }), {});
  });

  it("hold what is set in any layer, even if it is false, zero or empty", () => {
    const values = { fixOldSpelling: false, maxSuggestions: 0, words: [] };
    for (const layer of ["globalValue", "workspaceValue", "workspaceFolderValue"]) {
      assert.deepEqual(sent(values, layer), values);
    }
  });

  it("gather the rules in one table", () => {
    assert.deepEqual(sent({ "rules.spacing": "off", "rules.old-spelling": "hint" }), {
      rules: { spacing: "off", "old-spelling": "hint" },
    });
  });
});
