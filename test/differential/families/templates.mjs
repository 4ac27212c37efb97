import { show, tag } from "../tags.mjs";
import { SUPPORT, THEMES, VARIABLES, WORDS } from "./template-support.mjs";

const PLAIN = `{ ${tag()} }`;
const SHOW_T = `{ ${tag("Code<T>::n")} }`;
const SHOW_BOTH = `{ ${tag("Code<T>::n", "Code<U>::n")} }`;
const SHOW_PACK = `{ ${tag("(int)sizeof...(Ts)", "(0 + ... + Code<Ts>::n)")} }`;

/** Each gives the patterns of some declarations, and of the statements that use them. */
const KINDS = [
  ordering,
  ordering,
  constraints,
  twoParameters,
  packs,
  classes,
  forwarding,
  members,
  lookup,
];

function ordering(random) {
  const candidates = [
    ...random.times(random.between(2, 4), () => `template <class T> void $f($generic) ${SHOW_T}`),
    ...random.times(random.between(0, 2), () => `void $f($plain) ${PLAIN}`),
    ...random.keep(
      ["template <class T> void $f($generic) = delete;", `void $f(auto[[|&|&&|*]]) ${PLAIN}`],
      0.15,
    ),
  ];
  // A specialization belongs to the best template declared before it, so its place matters.
  for (let count = random.between(1, 3); count > 0; count--) {
    const at = random.between(1, candidates.length);
    candidates.splice(at, 0, `template <> void $f[[|<>]]($plain) ${PLAIN}`);
  }
  return [
    candidates,
    [
      "$f[[||||<>|<$type>]]($values);",
      "$f($values);",
      "$f($values);",
      "{ void (*q)($plain) = $f; q($values); }",
    ],
  ];
}

function constraints(random) {
  const parameter = random.pick(["T", "T", "const T&", "T&&"]);
  const candidates = [
    `template <class T> void $f(${parameter}) ${SHOW_T}`,
    `template <$concept T> void $f(${parameter}) ${SHOW_T}`,
    `template <$concept T> void $f(${parameter}) ${SHOW_T}`,
    `template <class T> requires $concept<T> && $concept<T> void $f(${parameter}) ${SHOW_T}`,
    `template <class T> void $f(${parameter}) requires $concept<T> || $concept<T> ${SHOW_T}`,
    `template <class T> requires (!$concept<T>) void $f(${parameter}) ${SHOW_T}`,
    `template <class T> typename If<(sizeof(T) [[>|==|<]] 4)>::type $f(${parameter}) ${SHOW_T}`,
    `template <class T, class = typename T::type> void $f(${parameter}) ${SHOW_T}`,
    `template <class T> auto $f(T x) -> decltype([[x.size()|*x|x % 2|x.value]], void()) ${SHOW_T}`,
    `void $f([[...|int|long|const Base&]]) ${PLAIN}`,
  ];
  return [random.some(candidates, 3, 5), ["$f([[$simple|$simple|$values]]);"]];
}

function twoParameters(random) {
  const candidates = [
    `template <class T> void $f([[T, T|const T&, const T&|T&, T&|T&&, T&&]]) ${SHOW_T}`,
    `template <class T, class U> void $f([[T, U|T&&, U&&|const T&, U]]) ${SHOW_BOTH}`,
    `template <class T, class U> void $f([[T*, U|T, U*|T*, U*|T&, const U&]]) ${SHOW_BOTH}`,
    `template <class T> void $f([[T, int|int, T|T*, T|T, long = 0]]) ${SHOW_T}`,
    `template <class T> void $f(T, typename Identity<T>::type) ${SHOW_T}`,
    `template <class T, class U = char> void $f(T, U = U()) ${SHOW_BOTH}`,
    `void $f([[int, int|double, double|int, double|const int*, int]]) ${PLAIN}`,
  ];
  return [
    random.some(candidates, 2, 4),
    ["$f[[||||<$type>]]($simple, $simple);", "$f($simple[[|, i]]);"],
  ];
}

function packs(random) {
  const candidates = [
    `template <class... Ts> void $f([[Ts|Ts&&|const Ts&|Ts*|Ts&]]...) ${SHOW_PACK}`,
    `template <class T, class... Ts> void $f([[T, Ts|T*, Ts|T&&, Ts&&|T, T, Ts]]...) ${SHOW_PACK}`,
    `template <class... Ts> void $f(int, Ts... rest) { ${tag()} $f(rest...); }`,
    `template <$concept... Ts> void $f(Ts...) ${SHOW_PACK}`,
    `template <class T> void $f([[T|T&&|T, int = 0]]) ${SHOW_T}`,
    `template <class T, class U> void $f(T, U) ${SHOW_BOTH}`,
    `void $f([[||int|...]]) ${PLAIN}`,
  ];
  const calls = ["$f[[||||<$type>]]([[|$simple|$simple, $simple|$simple, $simple, $simple]]);"];
  return [random.some(candidates, 3, 5), calls];
}

function classes(random) {
  const partial = [
    "T, T",
    "T*, T",
    "T, int",
    "int, T",
    "T*, T*",
    "const T, T",
    "Box<T>, T",
    "T&, int",
  ];
  const general = ["T*, U", "T, U*", "T*, U*", "const T, U", "const T*, U", "Box<T>, U", "T&, U"];
  const define = (head, list, body) =>
    `template <${head}> struct $F<${list}> { static void m() ${body} };`;
  const declarations = [
    `template <class T, class U = [[int|T|T*]]> struct $F { static void m() ${SHOW_BOTH} };`,
    ...random.some(partial, 1, 3).map((list) => define("class T", list, SHOW_T)),
    ...random.some(general, 1, 2).map((list) => define("class T, class U", list, SHOW_BOTH)),
    ...random.keep(
      [
        define("$concept T, class U", "T, U", SHOW_BOTH),
        define("", "$type, int", PLAIN),
        `template <> void $F<$type, char>::m() ${PLAIN}`,
      ],
      0.4,
    ),
  ];
  return [declarations, ["$F<$type[[|, $type|, $type|, int|, char]]>::m();"]];
}

function forwarding(random) {
  const sinks = [
    "int&",
    "const int&",
    "int&&",
    "double",
    "Base&",
    "const Base&",
    "Base&&",
    "const void*",
  ];
  const passed = "[[x|static_cast<T&&>(x)|static_cast<T&&>(x)|static_cast<decltype(x)>(x)]]";
  const declarations = [
    ...random.some(sinks, 4, 7).map((type) => `void $F(${type}) ${PLAIN}`),
    `template <class T> void $f([[T&&|T&&|T&|T|const T&]] x) { ${tag("Code<T>::n")} $F(${passed}); }`,
    `template <class T> [[auto|auto&&|decltype(auto)|T|const T&]] pass$F(T&& x) { ${tag()} return static_cast<T&&>(x); }`,
    `template <class... Ts> void each$F(Ts&&... xs) { ${tag()} ($F(static_cast<Ts&&>(xs)), ...); }`,
    `template <class T> void choose$F(T x) { ${tag()} if constexpr ($concept<T>) $F(x); else $F(0); }`,
  ];
  const statements = [
    "[[$f|$f|choose$F]]([[$simple|$values]]);",
    "$F(pass$F($simple));",
    "each$F($simple, $simple);",
    `[]([[auto|auto&&|const auto&]] x) { ${tag()} $F(static_cast<decltype(x)&&>(x)); }($simple);`,
    `{ [[auto|auto&|auto&&|const auto&|auto*|decltype(auto)]] x = $simple; ${show("Code<decltype(x)>::n")} }`,
  ];
  return [declarations, statements];
}

function members(random) {
  const optional = [
    `template <class T> [[||explicit ]]$F([[T&&|const T&|T&|T*]]) ${SHOW_T}`,
    `$F(const $F&) ${PLAIN}`,
    `$F([[$F&&|int|const Base&]]) ${PLAIN}`,
    `template <class T> void operator=([[T&&|const T&]]) ${SHOW_T}`,
    `template <class T> operator T[[|*]]() const { ${tag("Code<T>::n")} return {}; }`,
    `operator [[int|double]]()[[| const]] { ${tag()} return 1; }`,
    `template <class T> void m($generic)[[| const]] ${SHOW_T}`,
    `void m($plain)[[| const]] ${PLAIN}`,
  ];
  const statements = [
    "{ $F x[[($simple)| = $simple|{$simple}]]; }",
    "{ [[|const ]]$F x; $F y[[(x)| = x|(static_cast<const $F&&>(x))]]; }",
    "{ [[|const ]]$F x; $F y; y = [[x|$F()|$simple]]; }",
    "{ [[|const ]]$F x; [[int|double|char|int*]] y = x; }",
    "{ [[|const ]]$F x; x.m($values); }",
  ];
  return [["struct $F {", "$F() = default;", ...random.keep(optional, 0.65), "};"], statements];
}

/** What a template sees where it is defined, and what only its arguments bring in later. */
function lookup(random) {
  const declarations = [
    `void $f([[double|long|...]]) ${PLAIN}`,
    `template <class T> struct Root$F { void $f(T) ${SHOW_T} };`,
    "template <class T> struct $F : Root$F<T> {",
    ...random.keep(["using Root$F<T>::$f;"], 0.25),
    `void m(T x) { ${tag()} [[$f|$f|this->$f|Root$F<T>::$f|::$f|($f)]]([[x|x|1]]); }`,
    "};",
    `template <class T> void call$F(T x) { ${tag()} $f([[x|x|1]]); }`,
    ...random
      .some(["int", "char", "Base", "Derived", "Box<int>"], 3)
      .map((type) => `void $f(${type}) ${PLAIN}`),
    ...random.keep([`template <> struct Root$F<char> { void $f(int) ${PLAIN} };`], 0.5),
  ];
  return [
    declarations,
    ["call$F($simple);", "$F<[[int|char|double|Derived|Box<int>]]>().m({});", "$f($simple);"],
  ];
}

function part(random, index) {
  const words = { ...WORDS, ...random.pick(THEMES), f: `f${index}`, F: `F${index}` };
  const [declarations, statements] = random.pick(KINDS)(random);
  return {
    declarations: random.fillEach(declarations, words),
    statements: [...new Set(random.times(12, () => random.fill(statements, words)))],
  };
}

/** Templates against each other and against plain functions. */
export function templates(random) {
  const parts = random.times(5, (index) => part(random, index));
  return [
    SUPPORT,
    parts.map(({ declarations }) => declarations),
    "int main() {",
    VARIABLES,
    parts.map(({ statements }) => statements),
    "}",
  ];
}
