/** The bundled catalog, and its copy in the database. */
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { assetPath } from "../../src/assets.js";
import type { Store } from "../database/store.js";
import { digest } from "../text/digest.js";
import { ftsQuery, TERMS_VERSION } from "../text/terms.js";
import { firmnessOf, type Profile, profileOf, wordScorer } from "./catalog-score.js";
import { discussionOf, linkOf } from "./links.js";
import { rarity, type Topic } from "./topic.js";
import type { Candidate, CatalogEntry, Discussion } from "./types.js";

/** Raise it when what is stored for an entry changes. */
const PROFILE_VERSION = 1;
const CANDIDATES = 24;

/** The text of each file, in the order of their names. That order breaks ties in ranking. */
export function catalogFiles(): string[] {
  const folder = assetPath("knowledge/catalog");
  return readdirSync(folder)
    .filter((name) => name.endsWith(".json"))
    .sort()
    .map((name) => readFileSync(path.join(folder, name), "utf8"));
}

export class Catalog {
  readonly #store: Store;

  constructor(store: Store, files: readonly string[] = catalogFiles()) {
    this.#store = store;
    const source = digest([PROFILE_VERSION, TERMS_VERSION, ...files].join("\n"));
    store.keepCurrent("catalog", source, () => this.#fill(files.flatMap((t) => JSON.parse(t))));
  }

  /** The rule ids of every entry. */
  tags(): { number: number; rules: string[] }[] {
    return this.#store
      .rows<{ number: number; rules: string }>("SELECT number, rules FROM catalog")
      .map(({ number, rules }) => ({ number, rules: rules.split(" ") }));
  }

  /** The rarity of each of these terms that some entry has. */
  rarities(terms: readonly string[]): Map<string, number> {
    const [size = 0] = this.#store.column<number>("SELECT count(*) FROM catalog");
    const sql = "SELECT doc FROM catalog_word_counts WHERE term = ?";
    return new Map(
      [...new Set(terms)].flatMap((term) =>
        this.#store.column<number>(sql, term).map((count) => [term, rarity(count, size)] as const),
      ),
    );
  }

  /** The entries nearest to the words, and those with the given numbers, in the catalog's order. */
  candidates(topic: Topic, known: Map<string, number>, also: readonly number[]): Candidate[] {
    const sql = `SELECT rowid FROM catalog_words(?) ORDER BY rank LIMIT ${CANDIDATES}`;
    const nearest = known.size ? this.#store.column(sql, ftsQuery([...known.keys()], "OR")) : [];
    const scoreWords = wordScorer(topic, known);
    return this.#store
      .rows<{ discussion: string; profile: string }>(
        `SELECT discussion, profile FROM catalog
          WHERE number IN (SELECT value FROM json_each(?)) ORDER BY number`,
        JSON.stringify([...nearest, ...also]),
      )
      .map((row) => ({
        discussion: JSON.parse(row.discussion),
        ...scoreWords(JSON.parse(row.profile) as Profile),
      }));
  }

  /** The entry for the same thread as an imported one. */
  twinOf(url: string, phrase: string | null): Discussion | null {
    const sql = "SELECT discussion FROM catalog WHERE url = ? OR phrase = ?";
    const [discussion] = this.#store.column<string>(sql, url, phrase);
    return discussion ? JSON.parse(discussion) : null;
  }

  #fill(entries: CatalogEntry[]): void {
    const store = this.#store;
    store.run("DELETE FROM catalog");
    store.run("INSERT INTO catalog_words (catalog_words) VALUES ('delete-all')");
    const terms = entries.map((entry) => [...firmnessOf(entry).keys()]);
    const counts = new Map<string, number>();
    for (const term of terms.flat()) counts.set(term, (counts.get(term) ?? 0) + 1);
    const rarityOf = (term: string) => rarity(counts.get(term) ?? 0, entries.length);
    entries.forEach((entry, index) => {
      const number = store.run(
        "INSERT INTO catalog (url, phrase, rules, discussion, profile) VALUES (?, ?, ?, ?, ?)",
        ...[linkOf(entry), entry.phrase ?? null, entry.rules.join(" ")],
        ...[JSON.stringify(discussionOf(entry)), JSON.stringify(profileOf(entry, rarityOf))],
      );
      const sql = "INSERT INTO catalog_words (rowid, terms) VALUES (?, ?)";
      store.run(sql, number, terms[index]?.join(" "));
    });
  }
}
