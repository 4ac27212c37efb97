/** Leaves out a block that only quotes a definition from another, as in "I don't get this line". */
import type { Repair } from "../ast.js";
import { CLASS_KEYS, type Token } from "../token.js";
import { fingerprint } from "./items.js";

/** Each is searched for in the others. */
const MAX_BLOCKS = 20;

export function withoutQuotedBlocks(
  tokens: Token[],
  blockStarts: number[],
  repairs: Repair[],
): Token[] {
  if (blockStarts.length < 2 || blockStarts.length > MAX_BLOCKS) return tokens;
  const blocks = blockStarts.map((start, i) =>
    tokens.filter(({ line }) => line >= start && line < (blockStarts[i + 1] ?? Infinity)),
  );
  const texts = blocks.map((block) => ` ${fingerprint(block)} `);
  return blocks.flatMap((block, i) => {
    const own = texts[i] ?? "";
    const isFunction =
      own.endsWith("} ") && !block.some(({ text }) => CLASS_KEYS.has(text) || text === "main");
    if (!isFunction || !texts.some((other) => other !== own && other.includes(own))) return block;
    const text = "a block that repeats part of another only quotes it";
    repairs.push({ kind: "quotation", line: block[0]?.line ?? null, text });
    return [];
  });
}
