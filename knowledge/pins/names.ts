/** Comparing what someone typed with the titles and aliases of pins. */
import { typos } from "../text/typos.js";
import { PIN_LIMITS } from "./types.js";

/** Drops case, accents and the punctuation of prose, but keeps `operator+` apart from `operator=`. */
export function nameKey(name: string): string {
  const key = name
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\u0300-\u036f'’`]/g, "")
    .replace(/(?:[\s\p{Cc}_.,:;?"“”]|(?<=\w)-(?=\w)|!(?!=))+/gu, " ")
    .trim();
  return key || name.trim();
}

/** How well a typed key fits a name's key: lower is better, and null is no fit. */
export function fit(typed: string, name: string): number | null {
  if (typed.length > 2 * PIN_LIMITS.title) return null;
  const whole = typos(typed, name);
  if (whole === 0) return 0;
  if (whole !== null) return 1 + whole / 100;
  if (name.startsWith(typed)) return 2;
  return null;
}

/** The fit of each typed word with the start of some word of the name, in any order. */
export function wordFitter(typed: string): (name: string) => number | null {
  // Names share most of their words, so each pair of words is compared once.
  const words = typed.split(" ").map((word) => ({ word, known: new Map<string, number>() }));
  return (name) => {
    const nameWords = name.split(" ");
    let total = 0;
    for (const { word, known } of words) {
      let best = Number.POSITIVE_INFINITY;
      for (const nameWord of nameWords) {
        const cost = known.get(nameWord) ?? wordCost(word, nameWord);
        known.set(nameWord, cost);
        best = Math.min(best, cost);
      }
      if (!Number.isFinite(best)) return null;
      total += best;
    }
    return 3 + total;
  };
}

function wordCost(typed: string, word: string): number {
  if (word.startsWith(typed)) return 0;
  const mistakes = typos(typed, word) ?? typos(typed, word.slice(0, typed.length));
  return mistakes ?? Number.POSITIVE_INFINITY;
}
