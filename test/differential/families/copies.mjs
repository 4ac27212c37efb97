import { show, tag } from "../tags.mjs";
import { defineClass } from "./copy-classes.mjs";

const CAUGHT = `catch (...) { ${show(0)} }`;

/**
 * Declarations for a class `$T`, each with statements that use it. No call has two arguments,
 * and no reference outlives its object.
 */
const SCENES = [
  [
    "$T make$N() { $tag return [[$T(2)|$T()|{}|{2}|2]]; }",
    "$take make$N(); }",
    "{ $T a; a = make$N(); }",
    "make$N().self();",
  ],
  [
    "$T named$N() { $tag $T a(3); return [[a|a|$moved|a.self()]]; }",
    "$take named$N(); }",
    "named$N();",
  ],
  [
    "$T either$N(bool first) { $tag $T a(1), b(2); return first ? a : [[b|$T(3)]]; }",
    "$take either$N([[true|false]]); }",
  ],
  [
    "$T branch$N(bool first) { $tag $T a(1), b(2); if (first) return a; return b; }",
    "$take branch$N([[true|false]]); }",
  ],
  [
    "$T pass$N([[$T|$T|const $T&|$T&]] a) { $tag return a; }",
    "{ $T a; $T b = pass$N($value); }",
    "{ $T a; pass$N(pass$N($value)); }",
  ],
  ["$U convert$N() { $tag $T a(4); return a; }", "{ $U b = convert$N(); }"],
  [
    "const $T constant$N() { $tag return $T(5); }",
    "$take constant$N(); }",
    "{ $T a; a = constant$N(); }",
  ],
  [
    "void take$N([[$T|$T|const $T&|$T&&|$U|const $U&]] x) { $tag }",
    "{ $T a; take$N($value); }",
    "take$N([[{}|{6}|6]]);",
  ],
  ["void sink$N($T&& a) { $tag $T b = [[a|$moved]]; }", "{ $T a; sink$N($value); }"],
  ["$T& kept$N() { $tag static $T a(7); return a; }", "{ $T a = kept$N(); kept$N() = $value; }"],
  [
    "struct Holder$N { $T first; $Any second; };",
    "{ $T a; Holder$N h{$value, {}}; }",
    "{ Holder$N h{}; Holder$N k = [[h|static_cast<Holder$N&&>(h)]]; }",
    "{ Holder$N h{}; h = Holder$N{}; }",
    "{ $keep r = Holder$N{}.first; $mark }",
    "{ auto [x, y] = Holder$N{}; $mark }",
  ],
  ["struct View$N { const $T& r; };", "{ View$N w{$T(8)}; $mark }"],
  [
    "struct Owner$N { $T m; Owner$N([[$T|const $T&|$T&]] a) : m([[a|$moved]]) { $tag } };",
    "{ $T a; Owner$N o($value); }",
  ],
  [
    "void raise$N() { $tag $Any local(9); throw $T(2); }",
    `try { $Any a; raise$N(); } catch ($handler e) { ${show("e.v")} } ${CAUGHT}`,
    `try { try { raise$N(); } catch ($handler e) { throw[[| e]]; } } catch ($handler) { $mark } ${CAUGHT}`,
  ],
  // No tag: this constructor is entered, but its body is never reached.
  [
    "struct Half$N : $T { $Any m; int n; $Any late; Half$N() : n(fail()) {} };",
    `try { [[Half$N h|new Half$N]]; } ${CAUGHT}`,
  ],
  [
    "struct Late$N { $T m; Late$N() {} Late$N(int) : Late$N() { fail(); }\n~Late$N() { $tag } };",
    `try { Late$N l(1); } ${CAUGHT}`,
  ],
];

const STATEMENTS = [
  "{ $T a(2); $take $value; $mark } }",
  "{ $T a(2); [[$T|$U]] b[[($value)|{$value}| = {$value}| = $value]]; }",
  "{ $T a(2); [[$T|$U]] b; b = [[$value|$value|{}|5]]; }",
  "{ $T a(2), b(3), c; c = b = $value; }",
  "{ const $T a(2); $T b = [[a|static_cast<const $T&&>(a)]]; }",
  "{ $T a; [[$T|const $T&]] b = [[true|false]] ? $value : $value; $mark }",
  "{ $keep r = [[$T(4)|$T($T(4))|static_cast<$T&&>($T(4))|($Any(1), $T(4))]]; $mark }",
  "{ const $U& r = $T(4); $mark }",
  "{ const int& r = $T(4).v; $mark }",
  "{ $T b = $T(4).self(); $mark }",
  "{ $T a; $T row[3] = {$value, $value}; }",
  "{ $T row[2]; for ([[auto|auto&|const $U|const $U&]] x : row) $mark }",
  "{ $T a; $T* p = new $T($value); delete p; }",
  "delete[] new $T[2];",
  "{ $T a; auto f = [ [[a|&a|=|b = $moved]] ] { $tag }; auto g = [[f|static_cast<decltype(f)&&>(f)]]; g(); }",
  "{ $T a; (void)static_cast<[[$U|const $U&|$T&&]]>($value); }",
  "$T(1), $Any(2), $Any(3);",
  "if ($T(1).v && $Any([[0|2]]).v && $Any(3).v) $mark",
  "for (int i = 0; i < 3; ++i) { $T a(i); if (i == 1) [[break|continue]]; $Any b; }",
  `{ $T a; try { throw $value; } catch ($handler e) { ${show("e.v")} } ${CAUGHT} }`,
  `try { $T row[] = {$T(1), $T(fail()), $T(3)}; } ${CAUGHT}`,
  `try { $T(1), $Any(2), fail(); } ${CAUGHT}`,
];

const WORDS = {
  tag: tag(),
  mark: show(1),
  value: ["a", "a", "$moved", "$moved", "$T(6)", "static_cast<const $T&>(a)", "a.self()"],
  // Opens a block. What follows is a prvalue, or names an object that outlives the block.
  take: "{ [[$T|$T|auto|const $T&|auto&&|$U]] b =",
  keep: ["const $T&", "$T&&", "auto&&"],
  handler: ["$T&", "const $T&", "$U&", "$T", "$U", "const $Any&"],
};

/** `$U` is the class itself or its base. */
function wordsFor(random, classes, moved) {
  const { name, lines } = random.pick(classes);
  const base = /: (?:virtual )?(\w+)/.exec(lines[0])?.[1];
  const Any = classes.map((type) => type.name);
  return { ...WORDS, T: name, U: base ?? name, Any, moved };
}

function scene(random, [declaration, ...uses], words) {
  const statements = random.times(3, () => random.fill(uses, words));
  return { declaration: random.fill(declaration, words), statements: [...new Set(statements)] };
}

/** Copies, moves, temporaries and unwinding, over every mix of special members. */
export function copies(random) {
  const names = [..."ABCD".slice(0, random.between(2, 4))];
  const classes = names.map((name, index) => ({
    name,
    lines: defineClass(random, name, names.slice(0, index)),
  }));
  const usesLibrary = random.chance(0.2);
  const words = () =>
    wordsFor(random, classes, usesLibrary ? "std::move(a)" : "static_cast<$T&&>(a)");
  const scenes = random
    .some(SCENES, 6)
    .map((row, index) => scene(random, row, { ...words(), N: String(index) }));
  return [
    usesLibrary ? "#include <utility>" : [],
    `int fail() { ${tag()} throw 1; }`,
    classes.map(({ lines }) => lines),
    scenes.map(({ declaration }) => declaration),
    "int main() {",
    scenes.map(({ statements }) => statements),
    random.times(12, () => random.fill(STATEMENTS, words())),
    "}",
  ];
}
