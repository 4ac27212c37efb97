import { KnowledgeError } from "../errors.js";
import { PIN_LIMITS, type PinContent, type PinDraft } from "./types.js";

/** Tidies what was typed into a form, and refuses what no reply could show. */
export function checkedContent(draft: PinDraft): PinContent {
  const title = oneLine(draft.title);
  const aliases = [...new Set((draft.aliases ?? []).map(oneLine))].filter(Boolean);
  if (!title) throw new KnowledgeError("A pin needs a title.");
  if (!draft.text.trim()) throw new KnowledgeError("A pin needs some text.");
  for (const name of [title, ...aliases]) {
    checkLimit("A title or alias", name.length, PIN_LIMITS.title, "characters");
  }
  checkLimit("A pin", aliases.length, PIN_LIMITS.aliases, "aliases");
  checkLimit("A pin's text", draft.text.length, PIN_LIMITS.text, "characters");
  return {
    title,
    aliases,
    text: draft.text,
    rules: [...new Set(draft.rules)],
    code: draft.code?.trim() ? draft.code : null,
    link: draft.link ?? null,
    channel: draft.channel ?? null,
    message: draft.message ?? null,
  };
}

function oneLine(text: string): string {
  return text.replace(/\s+/g, " ").trim();
}

function checkLimit(subject: string, size: number, limit: number, unit: string): void {
  if (size <= limit) return;
  throw new KnowledgeError(`${subject} can have at most ${limit} ${unit}; this one has ${size}.`);
}
