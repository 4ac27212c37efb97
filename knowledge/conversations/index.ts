/** What the bot remembers: settings, opt-outs, moderator roles, its replies, and wrong answers. */
import type { Database, Statement } from "better-sqlite3";

export const ANSWER_MODES = ["auto", "mention", "off"] as const;
export type AnswerMode = (typeof ANSWER_MODES)[number];

/** One question and the reply that it got. */
export interface Exchange {
  /** Carried by the reply's buttons. */
  id: string;
  community: string;
  channel: string;
  asker: string;
  /** False when the bot spoke up by itself. */
  wasAsked: boolean;
  /** The asker's own message; null for a command. */
  questionMessage: string | null;
  /** The asker's own text, attachments included; null once it has expired. */
  questionText: string | null;
  questionHash: string | null;
  /** Another message that the asker pointed at, and its text. */
  quotedMessage: string | null;
  quotedText: string | null;
  quotedHash: string | null;
  /** Null for a reply that only the asker sees, or that was deleted. */
  replyMessage: string | null;
  /** The reply's file, where files live apart from their message. */
  replyFile: string | null;
  createdAt: number;
}

export interface WrongAnswer {
  id: number;
  community: string;
  /** ISO 8601. */
  createdAt: string;
  /** The version of whichcall that made `report`. */
  version: string;
  comment: string;
  paste: string;
  /** The public JSON report; null if the analysis could not be repeated. */
  report: unknown;
}

type ExchangeRow = Omit<Exchange, "wasAsked"> & { wasAsked: number };
type WrongAnswerRow = Omit<WrongAnswer, "createdAt" | "report"> & {
  createdAt: number;
  report: string;
};

const SELECT_EXCHANGES = `
  SELECT id, community, channel, asker, was_asked AS wasAsked,
    question_message AS questionMessage, question_text AS questionText,
    question_hash AS questionHash,
    quoted_message AS quotedMessage, quoted_text AS quotedText, quoted_hash AS quotedHash,
    reply_message AS replyMessage, reply_file AS replyFile, created_at AS createdAt
  FROM exchanges`;

export class Conversations {
  readonly #db: Database;
  readonly #statements = new Map<string, Statement>();

  constructor(db: Database) {
    this.#db = db;
    // Without this an erased paste stays readable in the file's free pages.
    db.pragma("secure_delete = ON");
  }

  /** The mode set for exactly this channel, or with null for the whole community. */
  mode(community: string, channel: string | null): AnswerMode | null {
    const sql = "SELECT mode FROM answer_modes WHERE community = ? AND channel = ?";
    return this.#rows<{ mode: AnswerMode }>(sql, community, channel ?? "")[0]?.mode ?? null;
  }

  /** A null mode makes the channel inherit again. */
  setMode(community: string, channel: string | null, mode: AnswerMode | null): void {
    const key = [community, channel ?? ""];
    if (mode) this.#run("INSERT OR REPLACE INTO answer_modes VALUES (?, ?, ?)", ...key, mode);
    else this.#run("DELETE FROM answer_modes WHERE community = ? AND channel = ?", ...key);
  }

  hasOptedOut(platform: string, user: string): boolean {
    const sql = "SELECT 1 FROM opt_outs WHERE platform = ? AND user_id = ?";
    return this.#rows(sql, platform, user).length > 0;
  }

  setOptedOut(platform: string, user: string, optedOut: boolean): void {
    if (optedOut) this.#run("INSERT OR IGNORE INTO opt_outs VALUES (?, ?)", platform, user);
    else this.#run("DELETE FROM opt_outs WHERE platform = ? AND user_id = ?", platform, user);
  }

  moderatorRoles(community: string): string[] {
    const sql = "SELECT role_id AS role FROM moderator_roles WHERE community = ? ORDER BY role_id";
    return this.#rows<{ role: string }>(sql, community).map((row) => row.role);
  }

  setModeratorRole(community: string, role: string, moderates: boolean): void {
    const sql = moderates
      ? "INSERT OR IGNORE INTO moderator_roles VALUES (?, ?)"
      : "DELETE FROM moderator_roles WHERE community = ? AND role_id = ?";
    this.#run(sql, community, role);
  }

  /**
   * Adds an exchange, or replaces the one with its id. It survives a crash but not always a power
   * cut: waiting for the disk at every answer would make a burst miss its acknowledgements.
   */
  saveExchange(exchange: Exchange): void {
    const sql = `INSERT OR REPLACE INTO exchanges VALUES (@id, @community, @channel, @asker,
      @wasAsked, @questionMessage, @questionText, @questionHash, @quotedMessage, @quotedText,
      @quotedHash, @replyMessage, @replyFile, @createdAt)`;
    const row = { ...exchange, wasAsked: Number(exchange.wasAsked) };
    this.#withSetting("synchronous", "NORMAL", () => this.#run(sql, row));
  }

  exchange(community: string, id: string): Exchange | null {
    return this.#exchanges("community = ? AND id = ?", community, id)[0] ?? null;
  }

  /** The exchanges in which a message is the question, the quoted message or the reply. */
  exchangesWith(channel: string, message: string): Exchange[] {
    return this.#exchanges(
      `(question_message = @message OR quoted_message = @message OR reply_message = @message)
        AND channel = @channel`,
      { channel, message },
    );
  }

  deleteExchange(id: string): void {
    this.#run("DELETE FROM exchanges WHERE id = ?", id);
    this.#flushLog();
  }

  /** Erases the texts and the reply. The row stays, so that an edit does not bring a reply back. */
  dismissExchange(id: string): void {
    this.#run(
      `UPDATE exchanges SET question_text = NULL, quoted_text = NULL, reply_message = NULL,
        reply_file = NULL WHERE id = ?`,
      id,
    );
    this.#flushLog();
  }

  /** For a thread or channel that was deleted with all its messages. */
  deleteExchangesIn(channel: string): void {
    this.#run("DELETE FROM exchanges WHERE channel = ?", channel);
    this.#flushLog();
  }

  saveDraft(community: string, id: string, data: object): void {
    const sql = "INSERT OR REPLACE INTO drafts VALUES (?, ?, ?, ?)";
    this.#run(sql, id, community, JSON.stringify(data), Date.now());
  }

  /** Null if there is no such draft. */
  draft(community: string, id: string): unknown {
    const sql = "SELECT data FROM drafts WHERE community = ? AND id = ?";
    return JSON.parse(this.#rows<{ data: string }>(sql, community, id)[0]?.data ?? "null");
  }

  deleteDraft(id: string): void {
    this.#run("DELETE FROM drafts WHERE id = ?", id);
  }

  /** Erases what is older than these times: exchanges' texts, whole exchanges, and drafts. */
  expire(before: { texts: number; ids: number; drafts: number }): void {
    this.#run("DELETE FROM exchanges WHERE created_at < ?", before.ids);
    this.#run("DELETE FROM drafts WHERE created_at < ?", before.drafts);
    this.#run(
      `UPDATE exchanges SET question_text = NULL, quoted_text = NULL
        WHERE created_at < ? AND coalesce(question_text, quoted_text) IS NOT NULL`,
      before.texts,
    );
    this.#flushLog();
  }

  addReport(wrong: Omit<WrongAnswer, "id" | "createdAt">): void {
    this.#run(
      `INSERT INTO wrong_answers (community, created_at, version, comment, paste, report)
        VALUES (@community, @createdAt, @version, @comment, @paste, @report)`,
      { ...wrong, createdAt: Date.now(), report: JSON.stringify(wrong.report ?? null) },
    );
  }

  /** Every answer that was marked as wrong, oldest first. */
  listReports(): WrongAnswer[] {
    const rows = this.#rows<WrongAnswerRow>(
      `SELECT id, community, created_at AS createdAt, version, comment, paste, report
        FROM wrong_answers ORDER BY id`,
    );
    return rows.map((row) => ({
      ...row,
      createdAt: new Date(row.createdAt).toISOString(),
      report: JSON.parse(row.report),
    }));
  }

  /**
   * The write-ahead log still holds erased text. This does not wait for a reader such as a backup,
   * since that would stall the bot; the next `expire` tries again.
   */
  #flushLog(): void {
    this.#withSetting("busy_timeout", "0", () => this.#db.pragma("wal_checkpoint(TRUNCATE)"));
  }

  #withSetting(pragma: string, value: string, work: () => void): void {
    const usual = this.#db.pragma(pragma, { simple: true });
    this.#db.pragma(`${pragma} = ${value}`);
    try {
      work();
    } finally {
      this.#db.pragma(`${pragma} = ${usual}`);
    }
  }

  #exchanges(condition: string, ...values: unknown[]): Exchange[] {
    const rows = this.#rows<ExchangeRow>(`${SELECT_EXCHANGES} WHERE ${condition}`, ...values);
    return rows.map((row) => ({ ...row, wasAsked: row.wasAsked === 1 }));
  }

  #rows<Row>(sql: string, ...values: unknown[]): Row[] {
    return this.#prepared(sql).all(...values) as Row[];
  }

  #run(sql: string, ...values: unknown[]): void {
    this.#prepared(sql).run(...values);
  }

  #prepared(sql: string): Statement {
    const statement = this.#statements.get(sql) ?? this.#db.prepare(sql);
    this.#statements.set(sql, statement);
    return statement;
  }
}
