/**
 * The index of the standard library that the engine checks and runs.
 *
 * The files in `headers/` are C++, cut into chunks by marker lines of the form
 * `//@ <header> <other> namespace: name name`. A chunk declares exactly those names in that
 * namespace, and is parsed when one of them is first looked up. `<*>` needs no `#include`.
 */
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { assetPath } from "../assets.js";
import type { Declaration } from "../syntax/ast.js";
import { parseLibrary } from "../syntax/parse.js";
import { headersThatBring } from "./includes.js";
import { OTHER_NAMES, TEMPLATE_NAMES } from "./standard-names.js";

export interface Chunk {
  /** The headers that make it visible, its own first, as in `<vector>`. Empty if all do. */
  headers: string[];
  /** "" for the global namespace. */
  namespace: string;
  declarations(): Declaration[];
}

export interface ChunkSource {
  headers: string[];
  namespace: string;
  names: string[];
  code: string;
}

interface Index {
  /** By namespace, then by name. */
  chunks: Map<string, Map<string, Chunk[]>>;
  templates: Set<string>;
  names: Set<string>;
}

const MARKER = /^\/\/@ ((?:<[^>]+> )+)([\w:]+): (.+)$/m;
const NAME = /operator (?:new|delete)\S*|\S+/g;

let index: Index | undefined;

/** The chunks that declare `name` directly in `namespace`: "", "std" or "std::placeholders". */
export function chunksFor(namespace: string, name: string): Chunk[] {
  return loadIndex().chunks.get(namespace)?.get(name) ?? [];
}

export function isLibraryNamespace(qualifiedName: string): boolean {
  return qualifiedName !== "" && loadIndex().chunks.has(qualifiedName);
}

/** Whether a `<` after this name opens template arguments, even if the name is not modelled. */
export function isLibraryTemplate(name: string): boolean {
  return loadIndex().templates.has(name);
}

/** Whether the C or C++ standard library has this name, even if it is not modelled. */
export function isStandardName(name: string): boolean {
  return loadIndex().names.has(name);
}

export function readChunkSources(): ChunkSource[] {
  const folder = assetPath("src/prelude/headers");
  const files = readdirSync(folder).sort();
  return files.flatMap((file) => splitHeader(readFileSync(path.join(folder, file), "latin1")));
}

function splitHeader(text: string): ChunkSource[] {
  const parts = text.split(MARKER);
  const sources: ChunkSource[] = [];
  for (let i = 1; i < parts.length; i += 4) {
    const [headers = "", namespace = "", names = "", code = ""] = parts.slice(i, i + 4);
    sources.push({
      headers: headers === "<*> " ? [] : words(headers),
      namespace: namespace === "global" ? "" : namespace,
      names: names.match(NAME) ?? [],
      code,
    });
  }
  return sources;
}

function loadIndex(): Index {
  if (index) return index;
  const chunks: Index["chunks"] = new Map();
  for (const source of readChunkSources()) {
    const chunk = makeChunk(source);
    const byName = chunks.get(source.namespace) ?? new Map<string, Chunk[]>();
    chunks.set(source.namespace, byName);
    for (const name of source.names) byName.set(name, [...(byName.get(name) ?? []), chunk]);
  }
  const templates = words(TEMPLATE_NAMES);
  const names = new Set([...templates, ...words(OTHER_NAMES)]);
  index = { chunks, templates: new Set(templates), names };
  return index;
}

function makeChunk({ headers, namespace, code }: ChunkSource): Chunk {
  let parsed: Declaration[] | undefined;
  const declarations = () => {
    parsed ??= parseChunk(withCastsInlined(code));
    return parsed;
  };
  return { headers: headersThatBring(headers), namespace, declarations };
}

/** `forward`, `move` and `declval` are only casts, and as calls they would be most of the work. */
function withCastsInlined(code: string): string {
  return code
    .replace(/std::forward<([\w ]+)>\(/g, "static_cast<$1&&>(")
    .replace(/std::move\(([\w.*]+)\)/g, "static_cast<__type_moved<decltype(($1))>>($1)")
    .replace(
      /std::declval<(\w+)>\(\)/g,
      "static_cast<$1&&>(*static_cast<__type_pointer<$1>>(nullptr))",
    );
}

function parseChunk(code: string): Declaration[] {
  // The library's style tells the two apart: `a < b` compares, and `a<b>` is a template.
  const templates = new Set(code.match(/\b\w+(?=<)/g));
  return parseLibrary(code, (name) => templates.has(name));
}

function words(text: string): string[] {
  return text.trim().split(/\s+/);
}
