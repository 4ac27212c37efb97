/**
 * A Markdown article. Its title and link are in its front matter, or else at the top of its text.
 */
import { parse } from "yaml";
import { z } from "zod";
import type { Article } from "../discussions/types.js";
import { KnowledgeError, messageOf } from "../errors.js";
import { checked } from "../json.js";
import { link, list, optionalLine, rules } from "./fields.js";

const SUMMARY_LENGTH = 300;
const FRONT_MATTER = /^\s*---[ \t]*\n((?:.*\n)*?)(?:---|\.\.\.)[ \t]*(?:\n|$)/;
const FENCED_CODE = /^ {0,3}(`{3,}|~{3,}).*\n[\s\S]*?(?:^ {0,3}\1.*$|$(?![\s\S]))/gm;
const HEADING = /^ {0,3}#{1,6}[ \t]+(.+)$|^(\S.*)\n=+[ \t]*$/m;
const WHOLE_LINK = /^\[(.+)\]\(<?(https?:\S+?)>?\)$/i;
const LINK_LABEL = /^[>*_\s-]*(?:link|url|source)[*_]*:[*_]*\s*/i;

const FrontMatter = z.object({
  title: optionalLine,
  url: link,
  summary: optionalLine,
  caution: optionalLine,
  rules,
  keywords: list,
});

export function readArticle(source: string, file: string): Article {
  const [header = "", yaml = ""] = FRONT_MATTER.exec(source) ?? [];
  const text = source.slice(header.length);
  const given = frontMatter(yaml, file);
  const prose = text.replace(FENCED_CODE, "");
  const [, hashed, underlined] = HEADING.exec(prose) ?? [];
  const heading = (hashed ?? underlined)?.replace(/ #+\s*$/, "").trim() ?? "";
  const [, linkedTitle, headingLink] = WHOLE_LINK.exec(heading) ?? [];
  const { title, url, summary, ...rest } = checked(
    {
      ...given,
      title: given.title || linkedTitle || heading,
      url: given.url || given.link || headingLink || ownLink(prose),
      summary: given.summary || given.description || firstParagraph(prose),
    },
    FrontMatter,
    file,
  );
  if (!title) throw new KnowledgeError(`${file} has no title; start it with a "# Title" line.`);
  if (!url) throw new KnowledgeError(`${file} has no link; add a "Link: https://..." line.`);
  return { title, url, summary: summary ?? title, ...rest, text };
}

function frontMatter(yaml: string, file: string): Record<string, unknown> {
  let data: unknown;
  try {
    // In this schema every scalar is a string, so a title such as 1.10 stays as it was typed.
    data = parse(yaml, { schema: "failsafe", logLevel: "error" }) || {};
  } catch (error) {
    const cause = messageOf(error).split("\n")[0]?.replace(/:$/, "");
    throw new KnowledgeError(`${file} has front matter that is not YAML: ${cause}.`);
  }
  const fields = checked(data, z.record(z.string(), z.unknown()), `${file}, front matter`);
  return Object.fromEntries(
    Object.entries(fields).map(([key, value]) => [key.toLowerCase(), value]),
  );
}

/** The address on a line that holds nothing else, but for a label. */
function linkOn(line: string): string | undefined {
  const rest = line.replace(LINK_LABEL, "").trim();
  return WHOLE_LINK.exec(rest)?.[2] ?? /^<?(https?:[^\s<>]+)>?$/i.exec(rest)?.[1];
}

/** A labelled link anywhere, or else a bare one that leads the text. Any other is a reference. */
function ownLink(prose: string): string | undefined {
  const lines = prose
    .replace(HEADING, "")
    .split("\n")
    .filter((line) => line.trim());
  return [...lines.filter((line) => LINK_LABEL.test(line)), ...lines.slice(0, 1)]
    .map(linkOn)
    .find(Boolean);
}

function firstParagraph(prose: string): string {
  const isProse = (line: string) =>
    !/^\s*(?:#|[-=*_]{3,}\s*$|!\[|<!--|\|)/.test(line) && !linkOn(line);
  const lines = prose
    .replace(HEADING, "")
    .split("\n")
    .map((line) => (isProse(line) ? line : ""));
  const [paragraph = ""] = lines
    .join("\n")
    .trim()
    .split(/\n\s*\n/, 1);
  const plain = paragraph
    .slice(0, 10 * SUMMARY_LENGTH)
    .replace(/\[([^\]]+)\]\(https?:[^)]*\)/g, "$1")
    .replace(/\*\*(\w[^*`]*)\*\*/g, "$1")
    .replace(/\s+/g, " ");
  if (plain.length <= SUMMARY_LENGTH) return plain;
  return `${plain.slice(0, SUMMARY_LENGTH).replace(/ \S*$|\p{Cs}$/u, "")}…`;
}
