/** Sorts the sections of a message into blocks of C++, prose and compiler messages. */
import type { Section } from "./fences.js";
import { hasSubstance, isForeign, isSurelyCpp, MAIN, resemblesCpp } from "./language.js";
import { type Line, unnumber } from "./margins.js";
import { maskText } from "./mask.js";
import { findTalk, type MidLine } from "./talk.js";

export interface Sorted {
  blocks: Line[][];
  prose: string[];
  diagnostics: string[];
}

interface Piece {
  kind: "code" | "prose" | "diagnostic";
  lines: Line[];
}

const OUTPUT_HEADING = /(?:\boutput(?: is| i get)?|\bprints|\bresult):?$/i;
/** Beyond this many blocks, comparing each with every other is not worth its time. */
const MOST_COMPARED = 40;

export const textOf = (lines: readonly Line[]): string => lines.map((line) => line.text).join("\n");
export const tight = (code: string): string => code.replace(/\s+/g, "");

export function sortSections(sections: Section[], midLine: MidLine): Sorted {
  const sorted: Sorted = { blocks: [], prose: [], diagnostics: [] };
  const masks = sections.map((section) => maskText(section.text));
  const hasForeignCode = masks.some(isForeign);
  for (const [index, section] of sections.entries()) {
    const isFenced = section.fence !== "none";
    const isOutput =
      isFenced &&
      sorted.blocks.length > 0 &&
      OUTPUT_HEADING.test(sorted.prose.at(-1)?.slice(-20) ?? "");
    const mask = masks[index] ?? "";
    const isOther =
      isFenced &&
      !isSurelyCpp(mask) &&
      (isForeign(mask) ||
        (isOutput && !/\);|\};/.test(mask)) ||
        (section.fence === "other" && !/\};|\bvirtual\b/.test(mask)));
    for (const { kind, lines } of cut(section, midLine)) {
      const text = textOf(lines);
      if (kind === "diagnostic") for (const line of lines) sorted.diagnostics.push(line.text);
      else if (kind === "code" && !isOther && isCpp(text, section, hasForeignCode))
        sorted.blocks.push(lines);
      else if (!isFenced || (!isOther && !isOutput)) sorted.prose.push(text.trim());
    }
  }
  const mask = maskText(sorted.blocks.map(textOf).join("\n"));
  const isTagged = sections.some((section) => section.fence === "cpp");
  if (!isTagged && !isSurelyCpp(mask) && !hasSubstance(mask)) sorted.blocks = [];
  if (MAIN.test(mask)) sorted.blocks = withoutRepeats(sorted.blocks);
  return sorted;
}

function isCpp(text: string, section: Section, hasForeignCode: boolean): boolean {
  const mask = maskText(text);
  if (!/[^\s.]/.test(mask)) return false;
  if (!hasForeignCode || section.fence === "cpp" || isSurelyCpp(mask)) return true;
  return !isForeign(mask) && resemblesCpp(mask);
}

/** A line that is quoted again to point at it is not a second statement. */
function withoutRepeats(blocks: Line[][]): Line[][] {
  if (blocks.length < 2 || blocks.length > MOST_COMPARED) return blocks;
  const codes = blocks.map((block) => tight(maskText(textOf(block))));
  const isPartOfAnother = (code: string) =>
    !code.includes("{") && codes.some((other) => other.includes("{") && other.includes(code));
  return blocks.filter(
    (block, index) => textOf(block).includes("#") || !isPartOfAnother(codes[index] ?? ""),
  );
}

function cut(section: Section, midLine: MidLine): Piece[] {
  const lines = unnumber(section.text);
  const text = textOf(lines);
  const pieces: Piece[] = [];
  let at = 0;
  let lineIndex = 0;
  const take = (kind: Piece["kind"], end: number) => {
    const taken = text
      .slice(at, end)
      .split("\n")
      .map((part, index) => ({ text: part, shown: lines[lineIndex + index]?.shown }));
    lineIndex += taken.length - 1;
    at = end;
    const first = taken.findIndex(isFilled);
    if (first >= 0)
      pieces.push({ kind, lines: taken.slice(first, taken.findLastIndex(isFilled) + 1) });
  };
  for (const { kind, start, end } of findTalk(text, midLine)) {
    take("code", start);
    take(kind, end);
  }
  take("code", text.length);
  return pieces;
}

const isFilled = (line: Line): boolean => line.text.trim() !== "";
