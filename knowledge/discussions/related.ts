/** Gathers the discussions that might fit a question, from the catalog and from imports. */
import type { Store } from "../database/store.js";
import type { Question } from "../question.js";
import { sum } from "../sum.js";
import { Catalog } from "./catalog.js";
import { choose } from "./choose.js";
import { type ImportCandidate, importCandidates } from "./import-search.js";
import { keepImportsIndexed } from "./imports.js";
import { type Topic, topicOf } from "./topic.js";
import type { Candidate, Discussion } from "./types.js";

const MOST_RULES = 5;
/** What a word of the code adds to a discussion that has it. The first kind says more. */
const CODE_HINTS = [
  { pattern: /\b(?:friend|\w+_cast|bind|typeid)\b/g, worth: 0.1 },
  { pattern: /\b(?:protected|final|static|template|vector|\w+_ptr)\b/g, worth: 0.04 },
];
const CODE_READ = 20_000;

export class Discussions {
  readonly #store: Store;
  readonly #catalog: Catalog;

  constructor(store: Store, catalogFiles?: readonly string[]) {
    this.#store = store;
    this.#catalog = new Catalog(store, catalogFiles);
    keepImportsIndexed(store);
  }

  related({ question, rules: allRules = [], code = "" }: Question): Discussion[] {
    const rules = [...new Set(allRules)].slice(0, MOST_RULES);
    return this.#store.read(() => {
      this.#catalog.load();
      const candidates = this.#candidates(topicOf(question), rules);
      const rarityOf = (rule: string) => this.#catalog.ruleRarity(rule);
      return structuredClone(choose(withHints(candidates, code), rules, rarityOf));
    });
  }

  #candidates(topic: Topic, rules: string[]): Candidate[] {
    const rarities = this.#catalog.rarities(topic.terms);
    const own = this.#catalog.candidates(topic, rarities, rules);
    const byUrl = new Map(own.map((candidate) => [candidate.discussion.url, candidate]));
    for (const found of importCandidates(this.#store, topic, rarities, rules)) {
      const twin = this.#catalog.twinOf(found.url, found.phrase);
      if (twin) byUrl.set(twin.url, enriched(twin, byUrl.get(twin.url), found, topic));
      else byUrl.set(found.url, found);
    }
    return [...byUrl.values()];
  }
}

/** An imported thread lends its catalog entry its full text, and any link or caution it lacks. */
function enriched(
  entry: Discussion,
  own: Candidate | undefined,
  imported: ImportCandidate,
  topic: Topic,
): Candidate {
  const { url, isSearch } = entry.isSearch ? imported.discussion : entry;
  // The entry answers for the subject. A long thread has most everyday words, so its text adds only
  // what is rare.
  const least = topic.evidence >= 2 ? 0 : 0.6;
  const isTelling = topic.evidence >= 0 && imported.rareShare > least;
  return {
    discussion: { ...entry, url, isSearch, caution: entry.caution ?? imported.discussion.caution },
    introduces: own?.introduces,
    wordScore: Math.max(
      own?.wordScore ?? 0,
      isTelling ? imported.wordScore + imported.rareShare / 4 : 0,
    ),
    fitsWords: Boolean(own?.fitsWords) || (isTelling && !topic.isForeign),
  };
}

/** Of two discussions of one rule, prefers the one that mentions what the code uses. */
function withHints(candidates: Candidate[], code: string): Candidate[] {
  const hints = CODE_HINTS.flatMap(({ pattern, worth }) =>
    [...new Set(code.slice(0, CODE_READ).match(pattern))].map((word) => ({ word, worth })),
  );
  return candidates.map((candidate) => {
    const text = `${candidate.discussion.title} ${candidate.discussion.summary}`;
    const bonus = sum(hints, ({ word, worth }) => (text.includes(word) ? worth : 0));
    return { ...candidate, wordScore: candidate.wordScore + bonus };
  });
}
