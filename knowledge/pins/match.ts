/** The three ways in which a pin fits a question. Each gives its pins best first. */
import { termsOf } from "../text/terms.js";
import { type PinRecords, scoped } from "./records.js";
import type { Pin } from "./types.js";

export const MOST_PINS = 3;
const WORD_CANDIDATES = 8;

export function byFingerprint(
  records: PinRecords,
  community: string,
  fingerprint: string,
  version: string,
): Pin[] {
  return records.where(
    `community = ? AND fingerprint = ? AND fingerprint_version = ? AND NOT removed
      ORDER BY number DESC LIMIT ${MOST_PINS}`,
    ...[community, fingerprint, version],
  );
}

/** A pin fits if all its rules are the question's, or if the two have the same first rule. */
export function byRules(records: PinRecords, community: string, rules: readonly string[]): Pin[] {
  const sql = "SELECT pin, rules FROM pin_rules WHERE community = ? AND first_rule = ?";
  const fits = rules.flatMap((rule, place) =>
    records.store.rows<{ pin: number; rules: string }>(sql, community, rule).flatMap((row) => {
      const chosen: string[] = JSON.parse(row.rules);
      const shared = chosen.filter((each) => rules.includes(each)).length;
      const missing = chosen.length - shared;
      return place === 0 || missing === 0 ? [{ pin: row.pin, place, shared, missing }] : [];
    }),
  );
  fits.sort(
    (a, b) => a.place - b.place || a.missing - b.missing || b.shared - a.shared || b.pin - a.pin,
  );
  return records.numbered(
    community,
    fits.slice(0, MOST_PINS).map((each) => each.pin),
  );
}

export function byWords(records: PinRecords, community: string, question: string): Pin[] {
  const terms = [...new Set(termsOf(question))].slice(0, 40);
  if (terms.length === 0) return [];
  const numbers = records.store.column<number>(
    `SELECT rowid FROM pin_words WHERE pin_words MATCH ?
      ORDER BY bm25(pin_words, 5, 1) LIMIT ${WORD_CANDIDATES}`,
    scoped(community, terms)
      .map((term) => `"${term}"`)
      .join(" OR "),
  );
  return records
    .numbered(community, numbers)
    .filter((pin) =>
      [pin.title, ...pin.aliases].some((name) => termsOf(name).every((t) => terms.includes(t))),
    );
}
