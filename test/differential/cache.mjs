import { createHash } from "node:crypto";
import { mkdir, readFile, rename, writeFile } from "node:fs/promises";
import { tmpdir, userInfo } from "node:os";
import { join } from "node:path";

const FOLDER = join(tmpdir(), `whichcall-compiler-cache-${userInfo().uid}`);

/** What `compute` gave for this key, in this run or an earlier one. A throw is not kept. */
export async function cached(key, compute) {
  const file = join(FOLDER, createHash("sha256").update(JSON.stringify(key)).digest("hex"));
  const known = await readFile(file, "utf8").catch(() => null);
  if (known) return JSON.parse(known);
  const value = await compute();
  await mkdir(FOLDER, { recursive: true, mode: 0o700 });
  await writeFile(`${file}.${process.pid}`, JSON.stringify(value));
  await rename(`${file}.${process.pid}`, file);
  return value;
}
