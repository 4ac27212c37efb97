import { createRequire } from "node:module";
import path from "node:path";

const root = path.dirname(createRequire(import.meta.url).resolve("#package"));

/** The path of a file that ships with the package. The same from the sources and from `dist`. */
export function assetPath(relative: string): string {
  return path.join(root, relative);
}
