import { mkdirSync } from "node:fs";
import path from "node:path";
import Sqlite, { type Database } from "better-sqlite3";
import { MIGRATIONS } from "./migrations.js";

export function openDatabase(file: string): Database {
  if (file !== ":memory:") mkdirSync(path.dirname(file), { recursive: true });
  const db = new Sqlite(file, { timeout: 10_000 });
  db.pragma("journal_mode = WAL");
  db.transaction(() => {
    const format = db.pragma("user_version", { simple: true }) as number;
    for (const migration of MIGRATIONS.slice(format)) db.exec(migration);
    db.pragma(`user_version = ${MIGRATIONS.length}`);
  }).immediate();
  return db;
}
