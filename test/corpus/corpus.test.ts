/**
 * Runs every case in every folder here: a `.cpp` program or a `.txt` chat message, with its answer
 * in the `.json` beside it. A case may abstain only while `abstains.txt` names it (one file name
 * per line, without folder or extension), and must leave that list once it is right.
 */
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { explain } from "../../src/index.js";
import { type Answer, grade } from "./grade.js";

const root = fileURLToPath(new URL(".", import.meta.url));
const read = (file: string) => readFileSync(path.join(root, file), "utf8");

const cases = readdirSync(root, { recursive: true, encoding: "utf8" })
  .sort()
  .map((file) => ({ file, ...path.parse(file) }))
  .filter(({ dir, ext }) => dir !== "" && (ext === ".cpp" || ext === ".txt"));
const names = cases.map(({ name }) => name);
const mayAbstain = read("abstains.txt").split(/\s+/).filter(Boolean);

test("each name in abstains.txt is that of exactly one case", () => {
  const isOneCase = (listed: string) => names.filter((name) => name === listed).length === 1;
  expect(mayAbstain.filter((listed) => !isOneCase(listed))).toEqual([]);
});

describe.each([...new Set(cases.map(({ dir }) => dir))])("%s", (folder) => {
  for (const { file, name } of cases.filter(({ dir }) => dir === folder)) {
    test(name, async () => {
      const answer: Answer = JSON.parse(read(path.join(folder, `${name}.json`)));
      const { kind, why } = grade(answer, await explain(read(file)));
      const hint = why || "this case is right now: remove it from abstains.txt";
      expect(kind, hint).toBe(mayAbstain.includes(name) ? "abstains" : "right");
    });
  }
});
