/**
 * Starts the command from `dist/bundle`, with the bytecode that the build saved for it. Reading and
 * compiling hundreds of modules takes far longer than an answer, and Node 20 has no compile cache.
 */
import { createRequire } from "node:module";

const requireHere = createRequire(import.meta.url);
// An `import` of a built-in module evaluates all of its lazy exports.
const fs: typeof import("node:fs") = requireHere("node:fs");
const path: typeof import("node:path") = requireHere("node:path");
const vm: typeof import("node:vm") = requireHere("node:vm");

const FOLDER = path.dirname(requireHere.resolve("../../bundle/program.cjs"));

const chunks = new Map<string, { script: import("node:vm").Script; exports: object }>();

/** Bytecode is not portable, and V8 does not check all that it depends on. */
function bytecodeFile(chunk: string): string {
  return path.join(FOLDER, `${chunk}.${process.version}-${process.platform}-${process.arch}.cache`);
}

/** The chunks are CommonJS, and name each other as `./name.cjs`. */
function load(name: string): unknown {
  if (!name.startsWith("./")) return requireHere(name);
  const known = chunks.get(name);
  if (known) return known.exports;
  const filename = path.join(FOLDER, name);
  const source = `(function (exports, require, __filename) {${fs.readFileSync(filename, "utf8")}\n})`;
  const saved = bytecodeFile(name);
  const cachedData = fs.existsSync(saved) ? fs.readFileSync(saved) : undefined;
  const chunk = { script: new vm.Script(source, { filename, cachedData }), exports: {} };
  chunks.set(name, chunk);
  chunk.script.runInThisContext()(chunk.exports, load, filename);
  return chunk.exports;
}

export function runBundle(): void {
  load("./program.cjs");
}

/** Saves the bytecode of each function that has run so far. */
export function saveBytecode(): void {
  for (const [name, { script }] of chunks) {
    fs.writeFileSync(bytecodeFile(name), script.createCachedData());
  }
}
