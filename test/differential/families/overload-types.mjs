import { tag } from "../tags.mjs";

/** Splits a table of types or expressions at its semicolons. */
const list = (text) => text.split(";").map((item) => item.trim());

export const NUMBERS = list(`bool; char; signed char; unsigned char; short; unsigned short; int;
  int; unsigned; long; unsigned long; long long; float; double; double; long double`);

/** Small and positive, so that every conversion between them is defined. */
export const VALUES = list(`1; 0; 2u; 3L; 4ul; 5LL; 'a'; true; 1.5f; 2.5; 3.5L; L'w'; u'x'; U'y';
  s; uc; i; ci; d; +uc; s + s; i + 1L; 2u * i; i < 2; (true ? s : uc); (true ? i : 1.5f); uc << 1;
  sizeof(i); red; tiny; wide; bits.low; bits.high`);

/** Parameter types, with arguments that are likely to suit more than one of them. */
export const THEMES = [
  { types: NUMBERS, values: VALUES },
  {
    types: [...NUMBERS, ...list("Color; Color; Small; Mode; const long&; int&&; double&&; ...")],
    values: [...VALUES, ...list("red; red; tiny; wide; Mode::on; red + 1; {}; {1}; {2.5}; {i}")],
  },
  {
    types: list(`int*; const int*; const volatile int*; void*; const void*; bool; long; int**;
      const int* const*; int* const*; int*&; int* const&; const int* const&; decltype(nullptr);
      const char*; Same<int[3]>&; Same<const int[3]>&; Same<void()>*; Same<void()>&; ...`),
    values: list(`&i; &ci; p; cp; &p; &cp; +p; nullptr; 0; 0L; array; &array; &array[1]; "text";
      plain; &plain; quiet; (void*)p; {}; {p}`),
  },
  {
    types: list(`int; int&; const int&; int&&; const int&&; volatile int&; const long&; long&&;
      const double&; short&; const short&; Wrap; const Wrap&`),
    values: list(`i; ci; 1; s; d; ++i; i++; (i); +i; *p; *cp; static_cast<int&&>(i); array[0];
      static_cast<const int&&>(ci); (true ? i : ci); (true ? i : 1); (i = 2); {i}; source; Top().n`),
  },
  {
    types: list(`Top; Top&; const Top&; Top&&; Middle; Middle&; const Middle&; Middle&&; Side&;
      const Side&; const Bottom&; Bottom&&; Top*; const Top*; Middle*; const Middle*; Side*; void*;
      bool; int Middle::*; int Bottom::*`),
    values: list(`top; middle; bottom; bottom; fixed; Bottom(); Middle(); &bottom; &middle; &fixed;
      static_cast<Bottom&&>(bottom); (true ? middle : bottom); &Top::n; {bottom}; source`),
  },
  {
    types: list(`Wrap; const Wrap&; Wrap&&; Box; const Box&; Box&&; int; long; double; bool;
      const int&; const char*; Top; const Top&; const Source&; ...`),
    values:
      list(`source; source; Source(); frozen; heir; Wrap(); Box(); 1; 2.5; 'a'; s; red; "text";
      nullptr; bottom; {source}; {1}; {}`),
  },
  {
    types: list(`std::initializer_list<int>; std::initializer_list<double>; Point; const Point&;
      std::initializer_list<Wrap>; std::initializer_list<long>; Wrap; Box; int; double;
      Same<const int[2]>&; Same<const int[3]>&; Same<long[2]>&&`),
    values: list(`{}; {1}; {1, 2}; {1, 2, 3}; {1.5}; {1, 2.5}; {'a', 'b'}; {i, s}; {d}; {{1, 2}};
      {{1}, {2}}; {1L, 2L}; {.x = 1}; {.x = 1, .y = 2}; {"text"}; {red}`),
  },
];

export const TYPES = [
  "template <class T> using Same = T;",
  "enum Color { red, green };",
  "enum Small : [[char|short|unsigned char|bool]] { tiny = 1 };",
  "enum Wide : [[long|unsigned|unsigned long]] { wide = 2 };",
  "enum class Mode { on, off };",
  "struct Bits { unsigned low : 3; unsigned high : 32; };",
  "struct Point { int x; int y; };",
  "struct Top { int n = 1; };",
  "struct Side { int m = 2; };",
  "struct Middle : [[|virtual ]]Top {};",
  "struct Bottom : Middle, [[||private ]]Side {};",
  "void plain() {}",
  "void quiet() noexcept {}",
  "int number = 7;",
  "Bottom whole;",
];

export const VARIABLES = [
  "int i = 1; const int ci = 2; short s = 3; unsigned char uc = 4; double d = 5.5;",
  "int array[3] = {1, 2, 3}; int* p = &i; const int* cp = &ci; Bits bits{1, 2};",
  "Top top; Middle middle; Bottom bottom; const Bottom fixed{};",
  "Source source; const Source frozen{}; Heir heir;",
];

const CONSTRUCTORS = list(`int; long; double; char; bool; const char*; Color; const Top&; int, int;
  double, int = 0; std::initializer_list<int>; std::initializer_list<double>; const Source&`);

const CONVERSIONS = Object.entries({
  int: "1",
  long: "2",
  short: "3",
  double: "4.5",
  bool: "true",
  Color: "green",
  "int&": "number",
  "const char*": '"text"',
  "Middle&": "whole",
  "Bottom*": "&whole",
  Top: "Top()",
  Wrap: "Wrap()",
});

function converting(random, name, more) {
  const constructors = random
    .some([...CONSTRUCTORS, ...more], 2, 4)
    .map((parameters) => `[[||||explicit ]]${name}(${parameters}) { ${tag()} }`);
  return [`struct ${name} {`, `${name}() { ${tag()} }`, ...constructors, "};"];
}

function conversions(random, least, most) {
  return random.some(CONVERSIONS, least, most).map(([type, value]) => {
    const qualifier = "[[| const| const| const]]";
    return `[[||||explicit ]]operator ${type}()${qualifier} { ${tag()} return ${value}; }`;
  });
}

/** Classes that convert from other types (`Wrap`, `Box`) and to them (`Source`, `Heir`). */
export function convertingClasses(random) {
  return random.fillEach([
    "struct Source;",
    ...converting(random, "Wrap", []),
    ...converting(random, "Box", ["Wrap", "const Wrap&"]),
    ...["struct Source {", ...conversions(random, 1, 4), "};"],
    ...["struct Heir : Source {", ...conversions(random, 0, 2), "};"],
  ]);
}
