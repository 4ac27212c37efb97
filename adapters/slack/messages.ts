/** Slack's messages as the bot's. */
import type { webApi } from "@slack/bolt";
import { attachmentKind } from "../../src/bot/content.js";
import type { Attachment, Message, Place } from "../../src/bot/platform.js";
import { download, type FileHost } from "../../src/bot/support/download.js";
import { retrying } from "./api.js";
import { type RichNode, readMessage } from "./markup.js";

/** The one workspace that the token belongs to. */
export interface Workspace {
  client: webApi.WebClient;
  team: string;
  botUser: string;
  botId: string;
  fileHost: FileHost;
}

interface RawFile {
  id: string;
  name?: string;
  size?: number;
  mode?: string;
  mimetype?: string;
  url_private_download?: string;
}

/** The fields that are read here, of the many shapes that Slack gives a message. */
export interface RawMessage {
  ts: string;
  subtype?: string;
  user?: string;
  bot_id?: string;
  text?: string;
  blocks?: RichNode[];
  files?: RawFile[];
  thread_ts?: string;
  parent_user_id?: string;
  edited?: { ts: string };
}

/** Outsiders in a shared channel name their own team, so the community is always the token's. */
export function placeOf({ team }: Workspace, channel: string, thread?: string | null): Place {
  const isDirect = channel.startsWith("D");
  return { community: `slack:${team}`, channel, parent: null, thread: thread ?? null, isDirect };
}

export function toMessage(workspace: Workspace, channel: string, raw: RawMessage): Message {
  const { text = "", blocks = [], thread_ts: thread } = raw;
  const fetchParent = async (ts: string) => {
    const [parent] = await readThread(workspace, channel, { ts, limit: 1 }).catch(() => []);
    return parent && parent.subtype !== "tombstone" ? toMessage(workspace, channel, parent) : null;
  };
  return {
    id: raw.ts,
    place: placeOf(workspace, channel, thread),
    author: raw.user ?? raw.bot_id ?? "",
    isFromBot: Boolean(raw.bot_id),
    mentionsBot: new RegExp(`<@${workspace.botUser}[|>]`).test(text),
    text: readMessage(text, blocks, false),
    markdown: readMessage(text, blocks, true),
    attachments: (raw.files ?? [])
      .filter((file) => file.mode !== "tombstone")
      .map((file) => toAttachment(workspace, file)),
    sentAt: Number(raw.ts) * 1000,
    editedAt: Number(raw.edited?.ts ?? 0) * 1000,
    replyTo:
      thread && thread !== raw.ts
        ? { id: thread, isOwn: raw.parent_user_id === raw.user, fetch: () => fetchParent(thread) }
        : null,
  };
}

export async function readThread(
  { client }: Workspace,
  channel: string,
  range: { ts: string; limit?: number; oldest?: string },
): Promise<RawMessage[]> {
  const { messages = [] } = await retrying(() =>
    client.conversations.replies({ channel, ...range }),
  );
  return messages as RawMessage[];
}

/** A file from another workspace comes as little more than its id. */
export async function withFileDetails({ client }: Workspace, raw: RawMessage): Promise<RawMessage> {
  const complete = async (file: RawFile) => {
    if (file.name || file.mode === "tombstone") return file;
    const details = await retrying(() => client.files.info({ file: file.id })).catch(() => null);
    return { ...file, ...details?.file };
  };
  return { ...raw, files: await Promise.all((raw.files ?? []).map(complete)) };
}

function toAttachment({ fileHost }: Workspace, file: RawFile): Attachment {
  const { id, name = "", size = 0, url_private_download: url = "" } = file;
  const kind = file.mode === "snippet" ? "text" : attachmentKind(name, file.mimetype);
  return { id, name, size, kind, download: (limit) => download(url, fileHost, limit) };
}
