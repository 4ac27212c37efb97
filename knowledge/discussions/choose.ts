/** Chooses the links for a question: by the rules that decided it, then by its words. */
import { sum } from "../sum.js";
import type { Candidate, Discussion } from "./types.js";

const MOST_LINKS = 3;
/** Each rule of a question counts this much less than the one before it. */
const LATER_RULE = 0.7;
/** These come with many an answer, and are its subject only when they come first. */
const INCIDENTAL_RULES = ["no-viable-function", "virtual-destructor"];
const INCIDENTAL_WORTH = 0.2;
/** What a rule counts for, by the part that it plays in a discussion. */
const WORTH = { introduced: 1.15, main: 1, side: 0.65 };
/** A rule counts this much less for each link that already covers it. */
const COVERED_RULE = 0.75;
/** A link is dropped if it scores less than this share of the best. */
const SHARE_OF_BEST = { byRules: 0.35, byWords: 0.62 };
/** Words that fit perfectly raise the score of a rule by this many times itself. */
const WORD_BOOST = 1.5;
/** With this word score, a discussion that only touches on a rule is likely about the same thing. */
const SUPPORTING_WORDS = 0.25;

/** With this one, it is linked even though it is about other rules than those that decided. */
const OVERRULING_WORDS = 0.7;

/** `rules` has the most decisive first. */
export function choose(
  candidates: Candidate[],
  rules: string[],
  rarityOf: (rule: string) => number,
): Discussion[] {
  const weights = new Map(rules.map((rule, at) => [rule, rarityOf(rule) * prominence(rule, at)]));
  const ruleScore = (each: Candidate) =>
    sum(each.discussion.rules, (rule) => (weights.get(rule) ?? 0) * worthOf(rule, each));
  const score = (each: Candidate) =>
    ruleScore(each) * (1 + WORD_BOOST * each.wordScore) + each.wordScore;

  // The commonest rule earns a link by itself only where it is the main thing on both sides.
  const least = 0.9 * Math.min(rarityOf("virtual-override"), rarityOf(rules[0] ?? ""));
  let left = onTheSubject(candidates, rules).filter(
    (each) => each.fitsWords || score(each) >= least,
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

function prominence(rule: string, at: number): number {
  return at > 0 && INCIDENTAL_RULES.includes(rule) ? INCIDENTAL_WORTH : LATER_RULE ** at;
}

function worthOf(rule: string, { discussion, introduces }: Candidate): number {
  if (introduces?.includes(rule)) return WORTH.introduced;
  return discussion.rules[0] === rule ? WORTH.main : WORTH.side;
}

/** One passing mention of a rule is not enough, unless nothing else is on the deciding rule. */
function onTheSubject(candidates: Candidate[], rules: string[]): Candidate[] {
  const [first = ""] = rules;
  const isAbout = (each: Candidate, rule: string) => worthOf(rule, each) > WORTH.side;
  const isFirstCovered = candidates.some((each) => isAbout(each, first));
  return candidates.filter((each) => {
    const shared = each.discussion.rules.filter((rule) => rules.includes(rule));
    const isElsewhere = rules.length > 0 && each.discussion.rules.length > 0 && shared.length === 0;
    return (
      (each.fitsWords && (!isElsewhere || each.wordScore >= OVERRULING_WORDS)) ||
      shared.some((rule) => isAbout(each, rule) || each.wordScore >= SUPPORTING_WORDS) ||
      (shared.includes(first) && (shared.length > 1 || !isFirstCovered))
    );
  });
}
