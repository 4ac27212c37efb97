/** Comparing what someone typed with the titles and aliases of pins. */
import { typos } from "../text/typos.js";
import { PIN_LIMITS } from "./types.js";

const NO_FIT = Number.POSITIVE_INFINITY;

/**
 * Drops case, accents and the punctuation of prose, but keeps `operator+` apart from `operator=`.
 */
export function nameKey(name: string): string {
  const key = name
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\u0300-\u036f'’`]/g, "")
    .replace(/(?:[\s\p{Cc}_.,:;?"“”]|(?<=\w)-(?=\w)|!(?!=))+/gu, " ")
    .trim();
  return key || name.trim();
}

/** The titles and aliases of one community's pins. */
export class Names {
  readonly #names: { pin: number; key: string; words: number[] }[];
  /** Names share most of their words, so each is numbered and compared once. */
  readonly #words = new Map<string, number>();

  constructor(names: readonly { pin: number; key: string }[]) {
    const numberOf = (word: string) => {
      if (!this.#words.has(word)) this.#words.set(word, this.#words.size);
      return this.#words.get(word) as number;
    };
    this.#names = names.map(({ pin, key }) => ({ pin, key, words: key.split(" ").map(numberOf) }));
  }

  /** Each pin that fits, once, with the cost of its best name; the cheapest first. */
  fits(typed: string): { pin: number; cost: number }[] {
    if (typed.length > 2 * PIN_LIMITS.title) return [];
    const key = nameKey(typed);
    const wordsCost = this.#wordsCost(key);
    const costs = new Map<number, number>();
    for (const name of this.#names) {
      const cost = wholeCost(key, name.key) ?? wordsCost(name.words);
      if (cost < (costs.get(name.pin) ?? NO_FIT)) costs.set(name.pin, cost);
    }
    return [...costs].map(([pin, cost]) => ({ pin, cost })).sort((a, b) => a.cost - b.cost);
  }

  /** Fits each typed word to the start of some word of a name, in any order. */
  #wordsCost(key: string): (words: number[]) => number {
    const spellings = [...this.#words.keys()];
    const typed = key.split(" ").map((word) => ({ word, known: new Map<number, number>() }));
    return (words) => {
      let total = 3;
      for (const { word, known } of typed) {
        let best = NO_FIT;
        for (const number of words) {
          if (!known.has(number)) known.set(number, wordCost(word, spellings[number] as string));
          best = Math.min(best, known.get(number) as number);
        }
        total += best;
        if (total === NO_FIT) break;
      }
      return total;
    };
  }
}

/** The name itself comes first, then the name misspelt, then its beginning. */
function wholeCost(typed: string, name: string): number | null {
  const slips = typos(typed, name);
  if (slips !== null) return slips / 10;
  return name.startsWith(typed) ? 2 : null;
}

function wordCost(typed: string, word: string): number {
  if (word.startsWith(typed)) return 0;
  const mistakes = typos(typed, word) ?? typos(typed, word.slice(0, typed.length));
  return mistakes ?? NO_FIT;
}
