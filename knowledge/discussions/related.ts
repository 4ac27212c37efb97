/** Chooses the links for a question: by the rules that decided it, then by its words. */
import type { Store } from "../database/store.js";
import type { Question } from "../question.js";
import { sum } from "../sum.js";
import { Catalog } from "./catalog.js";
import { type ImportCandidate, importCandidates } from "./import-search.js";
import { keepImportsIndexed } from "./imports.js";
import { type Topic, topicOf } from "./topic.js";
import type { Candidate, Discussion } from "./types.js";

const MOST_LINKS = 3;
const MOST_RULES = 5;
/** Each rule of a question counts this much less than the one before it. */
const LATER_RULE = 0.75;
/** A rule counts this much for a discussion that is mainly about another. */
const SIDE_RULE = 0.75;
/** A rule counts this much less for each link that already covers it. */
const COVERED_RULE = 0.75;
/** A link is dropped if it scores less than this share of the best. */
const SHARE_OF_BEST = { byRules: 0.35, byWords: 0.62 };
/** Words that fit perfectly raise the score of a rule by this many times itself. */
const WORD_BOOST = 1.5;
const CODE_HINTS =
  /\b(?:protected|friend|final|static|template|vector|\w+_ptr|\w+_cast|bind|typeid)\b/g;
const CODE_READ = 20_000;
const CODE_HINT_WORTH = 0.04;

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
      const weights = new Map(rules.map((rule, at) => [rule, rarityOf(rule) * LATER_RULE ** at]));
      // The commonest rule earns a link by itself only where it is the main thing on both sides.
      const least = 0.9 * Math.min(rarityOf("virtual-override"), rarityOf(rules[0] ?? ""));
      return structuredClone(choose(withHints(candidates, code), weights, least));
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
    wordScore: Math.max(
      own?.wordScore ?? 0,
      isTelling ? imported.wordScore + imported.rareShare / 4 : 0,
    ),
    fitsWords: Boolean(own?.fitsWords) || (isTelling && !topic.isForeign),
  };
}

/** Of two discussions of one rule, prefers the one that mentions what the code uses. */
function withHints(candidates: Candidate[], code: string): Candidate[] {
  const hints = [...new Set(code.slice(0, CODE_READ).match(CODE_HINTS))];
  return candidates.map((candidate) => {
    const text = `${candidate.discussion.title} ${candidate.discussion.summary}`;
    const bonus = CODE_HINT_WORTH * hints.filter((hint) => text.includes(hint)).length;
    return { ...candidate, wordScore: candidate.wordScore + bonus };
  });
}

function choose(
  candidates: Candidate[],
  weights: Map<string, number>,
  least: number,
): Discussion[] {
  const ruleScore = ({ discussion }: Candidate) =>
    sum(
      discussion.rules.entries(),
      ([at, rule]) => (weights.get(rule) ?? 0) * (at ? SIDE_RULE : 1),
    );
  const score = (each: Candidate) =>
    ruleScore(each) * (1 + WORD_BOOST * each.wordScore) + each.wordScore;
  let left = candidates.filter(
    (each) => each.fitsWords || (ruleScore(each) && score(each) >= least),
  );
  const best = Math.max(...left.map(score));
  const share = left.some(ruleScore) ? SHARE_OF_BEST.byRules : SHARE_OF_BEST.byWords;
  left = left.filter((each) => score(each) >= share * best);
  const chosen: Discussion[] = [];
  while (chosen.length < MOST_LINKS && left.length > 0) {
    const { discussion } = left.reduce((a, b) => (score(b) > score(a) ? b : a));
    chosen.push(discussion);
    left = left.filter((each) => each.discussion.url !== discussion.url);
    for (const rule of discussion.rules) weights.set(rule, (weights.get(rule) ?? 0) * COVERED_RULE);
  }
  return chosen;
}
