import type { Discussion, Entry } from "./types.js";

export function linkOf({ url, phrase }: Pick<Entry, "url" | "phrase">): string {
  if (url) return url;
  // What encodeURIComponent spares would end a Markdown link, or start emphasis.
  const query = encodeURIComponent(`"${phrase}"`).replace(
    /[!'()*~]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`,
  );
  return `https://stackoverflow.com/search?q=${query}`;
}

export function discussionOf(entry: Entry): Discussion {
  const { title, summary, caution = null, rules } = entry;
  return { title, url: linkOf(entry), isSearch: !entry.url, summary, caution, rules };
}
