/**
 * The tables behind the bot's conversations. This text is part of the first migration, so it never
 * changes: a new column is a new migration.
 *
 * A community is `platform:id`, and times are milliseconds since 1970.
 */
export const CONVERSATION_SCHEMA: string = `
-- When the bot answers. The channel '' holds the community's default.
CREATE TABLE answer_modes (
  community TEXT NOT NULL,
  channel TEXT NOT NULL,
  mode TEXT NOT NULL,
  PRIMARY KEY (community, channel)
) STRICT, WITHOUT ROWID;

CREATE TABLE opt_outs (
  platform TEXT NOT NULL,
  user_id TEXT NOT NULL,
  PRIMARY KEY (platform, user_id)
) STRICT, WITHOUT ROWID;

-- Discord roles and Slack user groups whose members moderate.
CREATE TABLE moderator_roles (
  community TEXT NOT NULL,
  role_id TEXT NOT NULL,
  PRIMARY KEY (community, role_id)
) STRICT, WITHOUT ROWID;

-- One question and its reply. The two texts become NULL when their time is up; their hashes stay,
-- to tell a real edit from a link preview.
CREATE TABLE exchanges (
  id TEXT PRIMARY KEY,
  community TEXT NOT NULL,
  channel TEXT NOT NULL,
  asker TEXT NOT NULL,
  was_asked INTEGER NOT NULL,
  question_message TEXT,
  question_text TEXT,
  question_hash TEXT,
  quoted_message TEXT,
  quoted_text TEXT,
  quoted_hash TEXT,
  reply_message TEXT,
  reply_file TEXT,
  created_at INTEGER NOT NULL
) STRICT;
CREATE INDEX exchanges_by_question ON exchanges (question_message);
CREATE INDEX exchanges_by_quoted ON exchanges (quoted_message);
CREATE INDEX exchanges_by_reply ON exchanges (reply_message);
CREATE INDEX exchanges_by_age ON exchanges (created_at);

-- What an open form needs when it is submitted, as JSON.
CREATE TABLE drafts (
  id TEXT PRIMARY KEY,
  community TEXT NOT NULL,
  data TEXT NOT NULL,
  created_at INTEGER NOT NULL
) STRICT;

-- Answers that someone marked as wrong and agreed to hand to the operator.
CREATE TABLE wrong_answers (
  id INTEGER PRIMARY KEY,
  community TEXT NOT NULL,
  created_at INTEGER NOT NULL,
  version TEXT NOT NULL,
  comment TEXT NOT NULL,
  paste TEXT NOT NULL,
  report TEXT NOT NULL
) STRICT;
`;
