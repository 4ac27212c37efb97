import { statSync } from "node:fs";

/** What is already in the environment wins. A folder named `.env` is ignored. */
export function loadEnvFile(): void {
  if (statSync(".env", { throwIfNoEntry: false })?.isFile()) process.loadEnvFile();
}
