import { show, tag } from "../tags.mjs";

const BODY = `{ ${tag()} return [[0|1|-1]]; }`;
const WORDS = {
  other: ["const Num&", "const Num&", "Num&", "Num&&", "Num", "int", "long", "double"],
  self: ["const Num&", "const Num&", "Num&", "Num"],
  qualifier: ["", " const", " const"],
  object: ["x", "x", "y", "sub", "lib::Num()"],
  variable: ["x", "y", "sub"],
};
const LITERALS = ["1", "2L", "2.5", "'a'", "red"];

/** `Num` converts one way only, so that two operands never both convert, in unspecified order. */
const DIRECTIONS = [
  {
    conversion: `[[||explicit ]]Num([[int|double]]) { ${tag()} }`,
    operand: [...WORDS.variable, ...LITERALS],
  },
  {
    conversion: `[[||explicit ]]operator [[int|bool|double]]()$qualifier ${BODY}`,
    operand: LITERALS,
  },
];

const MEMBERS = [
  `int operator$op($other)$qualifier ${BODY}`,
  `int operator$op($other)$qualifier ${BODY}`,
  `friend int operator$op($self, $other) ${BODY}`,
  `bool operator==($other) const ${BODY}`,
  `int operator<=>($other) const ${BODY}`,
  `int operator[[++|--|-|!|~]]()$qualifier ${BODY}`,
  `int operator++(int) ${BODY}`,
  `int operator[]([[int|long|double]])$qualifier ${BODY}`,
  `int operator()([[int|long|double|]])$qualifier ${BODY}`,
  `int operator()([[int|char|Color]])$qualifier ${BODY}`,
  `Top* operator->()$qualifier { ${tag()} return &whole; }`,
];

const FREE = [
  `int operator$op($self, $other) ${BODY}`,
  `int operator$op($other, $self) ${BODY}`,
  `bool operator[[==|!=|<]]($self, $other) ${BODY}`,
  `int operator[[++|-|!]]($self) ${BODY}`,
  `int find($other) ${BODY}`,
  `int find($self) ${BODY}`,
];

const EXPRESSIONS = [
  "$variable $op $operand",
  "$variable $op $operand",
  "$operand $op $variable",
  "$variable [[==|!=|<|>=]] $operand",
  "$operand [[==|!=|<|>]] $variable",
  "[[++|--|-|!|~]]$object",
  "$object[[++|->n|()|(1)|('a')|(red)|[1] |[2.5] ]]",
  "$object ? 1 : 2",
  "$object.operator$op($operand)",
  "operator$op($variable, $operand)",
  "[[find|find|(find)|lib::find|::find]]($operand)",
];

/** Member, friend, free, rewritten and built-in operators, and argument-dependent lookup. */
export function operators(random) {
  const op = random.some(["+", "*", "-", "+=", "<", "&&", "&"], 2);
  const words = { ...WORDS, ...random.pick(DIRECTIONS), op };
  const declarations = [
    ...[
      "namespace lib {",
      "struct Num {",
      "Num() = default;",
      "$conversion",
      ...random.keep(MEMBERS, 0.55),
      "};",
    ],
    ...["struct Sub : Num {", ...random.keep(MEMBERS, 0.12), "};"],
    ...[...random.keep(FREE, 0.5), "}", "using lib::Num;", ...random.keep(FREE, 0.3)],
  ];
  const uses = random.times(25, () => show(`(int)(${random.fill(EXPRESSIONS, words)})`));
  return {
    declarations: random.fillEach(declarations, words),
    statements: ["Num x; const Num y{}; lib::Sub sub;", uses],
  };
}
