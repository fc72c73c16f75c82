/** This machine, as paths.ts sees it. */

import fs from "node:fs";
import os from "node:os";
import type { Host } from "./paths";

export const host: Host = {
  platform: process.platform,
  env: process.env,
  home: os.homedir(),
  isProgram(file) {
    try {
      // stat fails on the aliases in WindowsApps.
      if (process.platform === "win32") return !fs.lstatSync(file).isDirectory();
      fs.accessSync(file, fs.constants.X_OK);
      return fs.statSync(file).isFile();
    } catch {
      return false;
    }
  },
};
