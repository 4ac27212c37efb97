/** A map of threads: where each lies in a page of text, and what it is about. */
import { z } from "zod";
import type { Article } from "../discussions/types.js";
import { KnowledgeError } from "../errors.js";
import { parseJson } from "../json.js";
import { link, list, optionalLine, rules } from "./fields.js";

const Thread = z
  .object({
    page: z.string().min(1),
    lines: z.tuple([z.int().min(1), z.int().min(1)]),
    cpp: z.boolean().nullish(),
    sameAs: optionalLine,
    title: optionalLine,
    url: link,
    phrase: optionalLine,
    gist: optionalLine,
    caution: optionalLine,
    rules,
    keywords: list,
  })
  .refine((thread) => thread.url || thread.phrase, { error: "a thread needs a url or a phrase" });

/** Leaves out the threads that are not about C++, and the copies of other threads of the map. */
export function readThreads(
  source: string,
  file: string,
  linesOf: (page: string) => string[],
): { articles: Article[]; skipped: number } {
  const threads = parseJson(source, z.array(Thread), file);
  const places = new Set(threads.flatMap((t) => (t.sameAs ? [] : `${t.page}:${t.lines[0]}`)));
  const wanted = threads.filter(({ cpp, sameAs }) => cpp !== false && !places.has(sameAs ?? ""));
  const articles = wanted.map(({ page, lines: [first, last], url, phrase, ...thread }) => {
    const lines = linesOf(page);
    if (first > last || last > lines.length) {
      const problem = `lines ${first} to ${last} are not in ${page}, which has ${lines.length}`;
      throw new KnowledgeError(`${file}: ${problem}.`);
    }
    const title = thread.title ?? (phrase ? `…${phrase}…` : String(url));
    const { gist: summary = title, caution, rules, keywords } = thread;
    const text = lines.slice(first - 1, last).join("\n");
    return { title, url, phrase, summary, caution, rules, keywords, text };
  });
  return { articles, skipped: threads.length - wanted.length };
}
