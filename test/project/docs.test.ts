import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { formatSummary, paintFor } from "../../adapters/cli/terminal.js";
import { analyze } from "../../src/analyze.js";
import { assetPath } from "../../src/assets.js";

const read = (file: string) => readFileSync(assetPath(file), "utf8");
const pages = readdirSync(assetPath("docs")).filter((name) => name.endsWith(".md"));
const documents = ["README.md", "knowledge/catalog/README.md", ...pages.map((p) => `docs/${p}`)];

test.each(documents)("%s links to files that exist, and names real npm scripts", (document) => {
  const text = read(document);
  const prose = text.replace(/```[\s\S]*?```|`[^`\n]*`/g, "");
  const links = [...prose.matchAll(/\]\((?!https?:|#)([^)#\s]+)/g)].map(([, link]) => link);
  const folder = path.dirname(assetPath(document));
  expect(links.filter((link) => !existsSync(path.join(folder, link)))).toEqual([]);

  const { scripts } = JSON.parse(read("package.json"));
  const named = [...text.matchAll(/npm run ([\w:-]+)/g)].map(([, name]) => name);
  expect(named.filter((name) => !(name in scripts))).toEqual([]);
});

test("the README lists every page", () => {
  expect(pages.filter((page) => !read("README.md").includes(`(docs/${page})`))).toEqual([]);
});

test("the README's reply is its example's: run `npm run docs`", () => {
  const example = read("examples/pets.txt");
  const reply = formatSummary(analyze(example).summary(), paintFor({}));
  const squeezed = (text: string) => text.replace(/\s+/g, " ").trim();
  const readme = squeezed(read("README.md"));
  expect(readme).toContain(squeezed(example));
  expect(readme).toContain(squeezed(reply));
});
