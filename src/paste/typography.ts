/** Undoes what editors and web pages do to code. What stands in a valid literal is left alone. */
import { maskText, replaceVisible } from "./mask.js";

const ODD_SPACE = /[\u00a0\u1680\u2000-\u200a\u202f\u205f\u3000]/g;
const INVISIBLE = /[\u00ad\u200b-\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/g;
const ODD_LINE_BREAK = /[\u0085\u2028\u2029]/g;
const ODD_QUOTE = /[“”„‟″＂‘’‚′]/g;
const ODD_PUNCTUATION = /[–—−]>|(?<=\w)[–—](?=[;)])|[–−…\u037e\uff01-\uff5e]/g;
/** An arrow that points at a line of code, from its right or from below. No C++ reads this way. */
const MARGIN_NOTE =
  /(?=[-<←⬅👈^])(?:(?<=[;{][ \t]*)(?:<-|<=+ |--?> |-- [a-z]+ [a-z]|[←⬅👈])|(?<=\}[ \t]*)<--+ |(?<=^[ \t]*)\^\^)/gmu;

/** Text that needs none of this, which is nearly all, is told by one search. */
const NEEDS_CLEANING = /[^\t\n -~]|<-|<=+ |-> |-- |\^\^|&[lg]t;/;

/** HTML's escapes, placed as no variable named `lt` or `gt` would be. */
const ESCAPED_CODE = /&lt;&lt;|&lt;[\w:*, .]{1,80}&gt;|\w-&gt;\w/;
const ENTITIES = new Map(
  Object.entries({ lt: "<", gt: ">", amp: "&", quot: '"', nbsp: " ", "#39": "'", "#x27": "'" }),
);

export function cleanText(raw: string): string {
  if (!NEEDS_CLEANING.test(raw)) return raw;
  const text = unescapeHtml(cleanSpaces(withUnixLines(raw)));
  const maskLines = maskText(text).split("\n");
  const straight = text
    .split("\n")
    .map((line, index) => straightenQuotes(line, maskLines[index] ?? ""))
    .join("\n");
  const plain = replaceVisible(straight, ODD_PUNCTUATION, plainPunctuation);
  return replaceVisible(plain, MARGIN_NOTE, (arrow) => `// ${arrow}`);
}

function unescapeHtml(text: string): string {
  if (!ESCAPED_CODE.test(text) || !ESCAPED_CODE.test(maskText(text))) return text;
  return text.replace(/&([#\w]{2,4});/g, (entity, name: string) => ENTITIES.get(name) ?? entity);
}

function withUnixLines(text: string): string {
  const unix = text.replace(/^\ufeff/, "").replace(/\r{1,2}\n|\r/g, "\n");
  // DOS editors end a file with Ctrl-Z.
  return unix.endsWith("\x1a") ? unix.slice(0, -1) : unix;
}

/** An odd space between tokens shows that the text was mangled, and then so were its literals. */
function cleanSpaces(text: string): string {
  const mask = maskText(text);
  let clean = text;
  if (mask.search(ODD_SPACE) >= 0) clean = clean.replace(ODD_SPACE, " ");
  if (mask.search(INVISIBLE) >= 0) clean = clean.replace(INVISIBLE, "");
  if (mask.search(ODD_LINE_BREAK) >= 0) clean = clean.replace(ODD_LINE_BREAK, "\n");
  return clean;
}

function straightenQuotes(line: string, mask: string): string {
  const hasOpenString = mask.replaceAll('""', "").includes('"');
  if (!hasOpenString && mask.search(ODD_QUOTE) < 0) return line;
  return line.replace(ODD_QUOTE, (quote) => ("‘’‚′".includes(quote) ? "'" : '"'));
}

function plainPunctuation(odd: string): string {
  return odd.length === 2 ? "->" : odd === "—" ? "--" : odd.replace(/[–−]/, "-").normalize("NFKC");
}

/** Control characters are rare in any text, and common in everything else. */
export function isBinary(text: string): boolean {
  const sample = text.slice(0, 4096);
  let controls = 0;
  for (let at = 0; at < sample.length; at++) {
    const code = sample.charCodeAt(at);
    if (code < 9 || (code > 13 && code < 27) || code === 0xfffd) controls++;
  }
  return controls > 2 && controls > sample.length / 50;
}
