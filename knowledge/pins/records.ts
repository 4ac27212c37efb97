/** Pins as rows. Every method that writes must run inside a write transaction. */
import type { Store } from "../database/store.js";
import { KnowledgeError } from "../errors.js";
import { digest } from "../text/digest.js";
import { termsOf } from "../text/terms.js";
import { Names, nameKey } from "./names.js";
import type { Pin, PinContent, PinEvent } from "./types.js";

interface PinRow extends Omit<Pin, keyof PinContent | "removed"> {
  removed: number;
  content: string;
}

export function contentOf(pin: PinContent): PinContent {
  const { title, aliases, text, rules, code, link, channel, message } = pin;
  return { title, aliases, text, rules, code, link, channel, message };
}

/** Prefixes each term with its community, so that a search reads no other community's words. */
export function scoped(community: string, terms: readonly string[]): string[] {
  const scope = digest(community).slice(0, 8);
  return terms.map((term) => scope + term);
}

export class PinRecords {
  /** Autocomplete asks at every keystroke, so the last community's names are kept. */
  #cached: { community: string; lastEvent: unknown; names: Names } | undefined;

  constructor(readonly store: Store) {}

  names(community: string): Names {
    // Every change to a pin, by any process, adds an event.
    const [lastEvent] = this.store.column("SELECT max(number) FROM pin_events");
    if (this.#cached?.community !== community || this.#cached.lastEvent !== lastEvent) {
      const sql = 'SELECT pin, name AS "key" FROM pin_names WHERE community = ?';
      this.#cached = { community, lastEvent, names: new Names(this.store.rows(sql, community)) };
    }
    return this.#cached.names;
  }

  where(condition: string, ...values: unknown[]): Pin[] {
    const rows = this.store.rows<PinRow>(
      `SELECT id, community, created_by AS createdBy, created_at AS createdAt, removed, content
        FROM pins WHERE ${condition}`,
      ...values,
    );
    return rows.map(({ content, removed, ...row }) => ({
      ...row,
      removed: removed === 1,
      ...(JSON.parse(content) as PinContent),
    }));
  }

  /** The community's pins with these row numbers, in the same order. */
  numbered(community: string, numbers: readonly number[]): Pin[] {
    return numbers.flatMap((number) =>
      this.where("number = ? AND community = ?", number, community),
    );
  }

  history(pin: Pin): PinEvent[] {
    const rows = this.store.rows<Omit<PinEvent, "content"> & { content: string }>(
      `SELECT action, actor AS "by", at, content FROM pin_events
        WHERE pin = (SELECT number FROM pins WHERE id = ?) ORDER BY number`,
      pin.id,
    );
    return rows.map((row) => ({ ...row, content: JSON.parse(row.content) }));
  }

  /** Adds or replaces a pin, and appends to its audit trail. */
  save(pin: Pin, events: readonly PinEvent[]): void {
    const [number] = this.store.column<number>(
      `INSERT INTO pins (id, community, created_by, created_at, removed, content)
        VALUES (@id, @community, @createdBy, @createdAt, @removed, @content)
        ON CONFLICT (id) DO UPDATE SET removed = @removed, content = @content,
          fingerprint_version =
            iif(content ->> 'code' IS @content ->> 'code', fingerprint_version, NULL)
        RETURNING number`,
      { ...pin, removed: Number(pin.removed), content: JSON.stringify(contentOf(pin)) },
    ) as [number];
    for (const { action, by, at, content } of events) {
      this.store.run(
        "INSERT INTO pin_events (pin, action, actor, at, content) VALUES (?, ?, ?, ?, ?)",
        ...[number, action, by, at, JSON.stringify(contentOf(content))],
      );
    }
    this.#unindex(number);
    if (!pin.removed) this.#index(number, pin);
  }

  rebuildWords(): void {
    this.store.run("INSERT INTO pin_words (pin_words) VALUES ('delete-all')");
    for (const number of this.store.column<number>("SELECT number FROM pins WHERE NOT removed")) {
      for (const pin of this.where("number = ?", number)) this.#indexWords(number, pin);
    }
  }

  #unindex(number: number): void {
    this.store.run("DELETE FROM pin_names WHERE pin = ?", number);
    this.store.run("DELETE FROM pin_rules WHERE pin = ?", number);
    this.store.run("DELETE FROM pin_words WHERE rowid = ?", number);
  }

  #index(number: number, pin: Pin): void {
    for (const name of [pin.title, ...pin.aliases]) this.#claimName(number, pin.community, name);
    if (pin.rules.length > 0) {
      const values = [number, pin.community, pin.rules[0], JSON.stringify(pin.rules)];
      this.store.run("INSERT INTO pin_rules VALUES (?, ?, ?, ?)", ...values);
    }
    this.#indexWords(number, pin);
  }

  #claimName(number: number, community: string, name: string): void {
    const key = [community, nameKey(name)];
    const sql = "SELECT pin FROM pin_names WHERE community = ? AND name = ?";
    const [owner] = this.store.column<number>(sql, ...key);
    if (owner === undefined) {
      this.store.run("INSERT INTO pin_names VALUES (?, ?, ?)", ...key, number);
    } else if (owner !== number) {
      throw new KnowledgeError(`Another pin already has the title or alias "${name}".`);
    }
  }

  #indexWords(number: number, pin: Pin): void {
    const columns = [[pin.title, ...pin.aliases].join("\n"), pin.text].map((text) =>
      scoped(pin.community, [...new Set(termsOf(text))]).join(" "),
    );
    this.store.run(
      "INSERT INTO pin_words (rowid, names, text) VALUES (?, ?, ?)",
      number,
      ...columns,
    );
  }
}
