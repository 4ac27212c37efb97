/** Between Slack's two formats, rich text and mrkdwn, and the plain text and Markdown of the bot. */

/** A node of a message's `blocks`, as far as it is read here. */
export interface RichNode {
  type: string;
  elements?: RichNode[];
  text?: unknown;
  url?: string;
  name?: string;
  style?: string | { bold?: boolean; italic?: boolean; strike?: boolean; code?: boolean };
}

const FENCE = "```";

export function escapeEntities(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}

export function decodeEntities(text: string): string {
  return text.replaceAll("&lt;", "<").replaceAll("&gt;", ">").replaceAll("&amp;", "&");
}

/**
 * What the author typed, with code fenced and mentions left out. Links and formatting are kept only
 * `asMarkdown`: Slack makes a link of `a.name` even in code.
 */
export function readMessage(text: string, blocks: RichNode[], asMarkdown: boolean): string {
  const rich = blocks.filter((block) => block.type === "rich_text");
  if (rich.length === 0) return readMrkdwn(text, asMarkdown).trim();
  const parts = rich.flatMap((block) => block.elements ?? []);
  return parts
    .map((part) => readPart(part, asMarkdown).replace(/\n?$/, "\n"))
    .join("")
    .trim();
}

function readMrkdwn(text: string, asMarkdown: boolean): string {
  const unlinked = text.replace(/<([^<>|]*)(?:\|([^<>]*))?>/g, (_, target, label) => {
    if (/^[@#!]/.test(target)) return "";
    return asMarkdown && label ? `[${label}](${target})` : (label ?? target);
  });
  return decodeEntities(unlinked);
}

function readPart(part: RichNode, asMarkdown: boolean): string {
  const children = part.elements ?? [];
  if (part.type === "rich_text_preformatted") {
    return `${FENCE}\n${children.map(typed).join("")}\n${FENCE}`;
  }
  if (part.type === "rich_text_list") {
    const marker = (index: number) => (part.style === "ordered" ? `${index + 1}.` : "-");
    return children.map((item, at) => `${marker(at)} ${readPart(item, asMarkdown)}`).join("\n");
  }
  const words = readInline(children, asMarkdown);
  return part.type === "rich_text_quote" && asMarkdown ? words.replace(/^/gm, "> ") : words;
}

function readInline(nodes: RichNode[], asMarkdown: boolean): string {
  const styleOf = (node?: RichNode) => (typeof node?.style === "object" ? node.style : {});
  const words = nodes.map((node, index) => {
    const style = styleOf(node);
    if (style.code) {
      // A link splits one piece of inline code into several nodes.
      const tick = (neighbour: number) => (styleOf(nodes[index + neighbour]).code ? "" : "`");
      return tick(-1) + typed(node) + tick(1);
    }
    if (!asMarkdown) return typed(node);
    const label = node.url && node.text ? `[${node.text}](${node.url})` : typed(node);
    const marks = [style.bold && "**", style.italic && "_", style.strike && "~~"].filter(Boolean);
    return label.replace(/\S(.*\S)?/g, `${marks.join("")}$&${marks.toReversed().join("")}`);
  });
  return words.join("");
}

function typed(node: RichNode): string {
  // In `a::b::c` Slack sees the emoji `:b:`.
  if (node.type === "emoji") return `:${node.name}:`;
  return typeof node.text === "string" ? node.text : (node.url ?? "");
}

const MARKDOWN_TOKEN = new RegExp(
  [
    /```(?:[\w+]+\n|\n)?(?<block>[\s\S]*?)```/,
    /(?<code>`[^`\n]+`)/,
    /\[(?<label>[^\]\n]+)\]\(<?(?<target>https?:(?:[^\s()<>]|\([^\s()<>]*\))+)>?\)/,
    /<?(?<address>https?:\/\/[^\s<>|]*[^\s<>|.,;:!?)*_~])>?/,
    /\\(?<escaped>[^\w\s]|_)/,
    /(?<mark>\*\*|~~)/,
    /(?<![\w*])\*(?<italic>[^\s*](?:[^*\n`]*[^\s*])?)\*(?![\w*])/,
    /^#{1,3} (?<heading>.*)/,
    /^(?<quote>> )/,
    /[&<>]/,
  ]
    .map((pattern) => pattern.source)
    .join("|"),
  "gm",
);

/** A pin's Markdown as mrkdwn, with its links and formatting and without any mention. */
export function toMrkdwn(markdown: string): string {
  return markdown.replace(MARKDOWN_TOKEN, (token: string, ...rest: unknown[]) => {
    const part = rest.at(-1) as Record<string, string | undefined>;
    const url = escapeEntities(part.target ?? part.address ?? "").replaceAll("|", "%7C");
    if (url) return part.label ? `<${url}|${escapeEntities(part.label)}>` : `<${url}>`;
    if (part.block !== undefined) return FENCE + escapeEntities(part.block) + FENCE;
    if (part.italic) return `_${toMrkdwn(part.italic)}_`;
    if (part.heading) return `*${toMrkdwn(part.heading)}*`;
    return part.mark?.[0] ?? part.quote ?? escapeEntities(part.escaped ?? token);
  });
}
