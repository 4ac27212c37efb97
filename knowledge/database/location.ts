import { homedir } from "node:os";
import path from "node:path";

/** `WHICHCALL_DB`, or else a file in the user's data folder. */
export function defaultDatabasePath(
  env: NodeJS.ProcessEnv = process.env,
  platform: NodeJS.Platform = process.platform,
): string {
  return env.WHICHCALL_DB || path.join(dataFolder(env, platform), "whichcall", "whichcall.db");
}

function dataFolder(env: NodeJS.ProcessEnv, platform: NodeJS.Platform): string {
  // The XDG specification says to ignore a relative path.
  if (env.XDG_DATA_HOME && path.isAbsolute(env.XDG_DATA_HOME)) return env.XDG_DATA_HOME;
  if (platform === "win32") return env.LOCALAPPDATA || path.join(homedir(), "AppData", "Local");
  if (platform === "darwin") return path.join(homedir(), "Library", "Application Support");
  return path.join(homedir(), ".local", "share");
}
