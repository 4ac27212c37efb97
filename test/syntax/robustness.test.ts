import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { LimitReached } from "../../src/syntax/limit.js";
import { tokenize } from "../../src/syntax/tokenize.js";
import { nodesOf, parsed, showUnit } from "./show.js";

const settings = {
  seed: Number(process.env.FUZZ_SEED ?? 1),
  numRuns: Number(process.env.FUZZ_RUNS ?? 300),
};
const folder = new URL("valid/", import.meta.url);
const programs = readdirSync(folder).map((file) => readFileSync(new URL(file, folder), "utf8"));
const pieces = [
  ...new Set(programs.flatMap((code) => tokenize(code).map((token) => token.text))),
  ...Array.from("(){}[];<>,\n\n\n".repeat(12)),
  ...[
    "\n#define f(a) ",
    "\n#if ",
    "\n#else\n",
    "\n#endif\n",
    "##",
    "#",
    "/*",
    "*/",
    "\\\n",
    '"',
    "'",
  ],
  ...["main", "public:", "Q_OBJECT", "Super", "__VA_OPT__", "…", "@"],
];

/** Any text gives a tree whose places exist, or else a named limit. */
function checkTree(code) {
  let unit: ReturnType<typeof parsed>;
  try {
    unit = parsed(code, [1, 3]);
  } catch (error) {
    if (error instanceof LimitReached) return;
    throw error;
  }
  const lines = code.split("\n").length;
  const all = new Set();
  nodesOf(unit.declarations, undefined, all);
  const isPlace = ({ start, end, line }) =>
    start >= 0 && start <= end && end <= code.length && line >= 1 && line <= lines;
  expect([...all].filter((node) => node.span && !isPlace(node.span))).toEqual([]);
  expect(unit.repairs.filter(({ line }) => line !== null && (line < 1 || line > lines))).toEqual(
    [],
  );
}

test("any tokens in any order", { timeout: 600_000 }, () => {
  const soup = fc.array(fc.constantFrom(...pieces), { maxLength: 40, size: "max" });
  fc.assert(
    fc.property(soup, (words) => checkTree(words.join(" "))),
    settings,
  );
});

test("a program cut and spliced anywhere", { timeout: 600_000 }, () => {
  const edits = fc.array(fc.tuple(fc.nat(400), fc.nat(6), fc.constantFrom(...pieces)), {
    maxLength: 3,
  });
  const check = (program, from, changes) => {
    let code = program.slice(from % program.length).slice(0, 400);
    for (const [at, length, piece] of changes)
      code = code.slice(0, at) + piece + code.slice(at + length);
    checkTree(code);
  };
  fc.assert(fc.property(fc.constantFrom(...programs), fc.nat(), edits, check), settings);
});

test("layout and comments change nothing in a valid program", () => {
  for (const program of programs) {
    const code = program.replace(/^#.*$/gm, "").replace("__LINE__", "0");
    const texts = tokenize(code).map((token) => code.slice(token.start, token.end));
    for (const gap of [" ", "\n", " /**/"]) {
      const relaid = texts.reduce((text, next) => text + (next === ")" ? " " : gap) + next);
      expect(showUnit(relaid).split("; ")).toEqual(showUnit(code).split("; "));
    }
  }
});

const doubling = Array.from({ length: 40 }, (_, i) => `#define M${i + 1} M${i} M${i}`).join("\n");

test.each([
  ["nesting", `int x = ${"(".repeat(5000)}1${")".repeat(5000)};`],
  ["nesting", "{".repeat(5000)],
  ["nesting", `int x = ${"!".repeat(5000)}1;`],
  ["nesting", `void f() { ${"a = ".repeat(5000)}1; }`],
  ["nesting", `void f() { ${"if (a) ".repeat(5000)}; }`],
  ["nesting", `${"A<".repeat(5000)}int${">".repeat(5000)} x;`],
  ["nesting", `auto f = ${"[] { return ".repeat(190)}1${"; }".repeat(190)};`],
  ["nesting", `${"template <class T> ".repeat(5000)} int x;`],
  ["program size", "int x;".repeat(50_000)],
  ["ambiguous syntax", `int x = ${"(a)-(".repeat(40)}1${")".repeat(40)};`],
  ["chained operators", `int x = 1${" + 1".repeat(5000)};`],
  ["chained operators", `int x = a${".f()".repeat(5000)};`],
  ["macro expansion", `#define M0 x\n${doubling}\nM40`],
  ["macro expansion", `#define F(a) a\n${"F(".repeat(5000)}${")".repeat(5000)}`],
])("too much %s is a named limit (%#)", (limit, code) => {
  expect(() => parsed(code)).toThrow(expect.objectContaining({ limit }));
});

test("a program of 400 classes lowers whole", () => {
  const one = (i) =>
    `struct C${i + 1} : C${i} { int f() override { return ${"n + ".repeat(55)}1; } };`;
  const code = Array.from({ length: 400 }, (_, i) => one(i)).join("\n");
  const { declarations } = parsed(code);
  expect(code.length).toBeGreaterThan(100_000);
  expect(nodesOf(declarations, "class")).toHaveLength(400);
  expect(nodesOf(declarations, "unsupported")).toEqual([]);
});
