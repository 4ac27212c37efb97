import type { Database, Statement } from "better-sqlite3";
import { checkIntegrity } from "./open.js";

/** A connection that prepares each statement once. */
export class Store {
  readonly #statements = new Map<string, Statement>();

  constructor(readonly db: Database) {}

  rows<Row>(sql: string, ...values: unknown[]): Row[] {
    return this.#prepared(sql)
      .pluck(false)
      .all(...values) as Row[];
  }

  /** The first column of each row. */
  column<Value>(sql: string, ...values: unknown[]): Value[] {
    return this.#prepared(sql)
      .pluck()
      .all(...values) as Value[];
  }

  /** Returns the rowid of the last insertion. */
  run(sql: string, ...values: unknown[]): number {
    return Number(this.#prepared(sql).run(...values).lastInsertRowid);
  }

  /** Takes the write lock first: a transaction that upgrades later cannot wait for it. */
  write<Result>(work: () => Result): Result {
    return this.db.transaction(work).immediate();
  }

  /** Sees one state of the file, whatever other processes write meanwhile. */
  read<Result>(work: () => Result): Result {
    return this.db.transaction(work).deferred();
  }

  /** Runs `rebuild` unless the data called `name` was last built from the same `source`. */
  keepCurrent(name: string, source: string, rebuild: () => void): void {
    const isCurrent = () =>
      this.column("SELECT value FROM stamps WHERE name = ?", name)[0] === source;
    if (isCurrent()) return;
    checkIntegrity(this.db);
    this.write(() => {
      if (isCurrent()) return;
      rebuild();
      this.run("INSERT OR REPLACE INTO stamps VALUES (?, ?)", name, source);
    });
  }

  #prepared(sql: string): Statement {
    const statement = this.#statements.get(sql) ?? this.db.prepare(sql);
    this.#statements.set(sql, statement);
    return statement;
  }
}
