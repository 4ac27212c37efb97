/** Builds `dist` before the tests, since some of them start the command line and the workers. */
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export function setup() {
  if (process.env.WHICHCALL_SKIP_BUILD) return;
  const cwd = fileURLToPath(new URL("..", import.meta.url));
  const compiler = "node_modules/typescript/bin/tsc";
  // Types are checked by `npm run typecheck`; the tests only need the JavaScript.
  const build = spawnSync(process.execPath, [compiler, "--noCheck"], { cwd, encoding: "utf8" });
  if (build.status !== 0) throw new Error(`The build failed:\n${build.stdout}${build.stderr}`);
}
