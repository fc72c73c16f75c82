/** The editor settings that the server is given. */

import { contributes } from "../package.json";

export const SECTION = "banan";
export const LAUNCH_KEYS = ["path", "pythonPath"];

const SERVER_KEYS = Object.keys(contributes.configuration.properties)
  .map((name) => name.slice(`${SECTION}.`.length))
  .filter((key) => !LAUNCH_KEYS.includes(key));

type Table = Record<string, unknown>;

export interface Configuration {
  get(key: string): unknown;
  inspect(
    key: string,
  ):
    { globalValue?: unknown; workspaceValue?: unknown; workspaceFolderValue?: unknown } | undefined;
}

/** Returns only what the user has set: a default would override .banan.toml. */
export function explicitSettings(configuration: Configuration): Table {
  const settings: Table = {};
  for (const key of SERVER_KEYS) {
    const layers = configuration.inspect(key);
    const set = layers?.workspaceFolderValue ?? layers?.workspaceValue ?? layers?.globalValue;
    if (set === undefined) continue;
    const [name = key, entry] = key.split(".");
    const value = configuration.get(key);
    settings[name] = entry ? { ...(settings[name] as Table | undefined), [entry]: value } : value;
  }
  return settings;
}
