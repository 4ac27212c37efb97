import { tag } from "../tags.mjs";

/** `Code<T>::n` spells a type in digits, so that the output shows what was deduced. */
const CODES = [
  "template <class T> struct Code { static constexpr int n = 9; };",
  ...["int", "char", "double", "Base", "Derived"].map(
    (type, index) => `template <> struct Code<${type}> { static constexpr int n = ${index + 1}; };`,
  ),
  ...["const T", "T*", "T&", "T&&", "Box<T>"].map(
    (type, index) =>
      `template <class T> struct Code<${type}> { static constexpr int n = Code<T>::n * 10 + ${index + 1}; };`,
  ),
];

export const SUPPORT = [
  "struct Base { using type = int; void size() const {} };",
  "struct Derived : Base {};",
  "template <class T> struct Box { T value; };",
  "template <class T, class U> struct Pair {};",
  "struct IntBox : Box<int> {};",
  `struct Number { operator int() const { ${tag()} return 1; } };`,
  "template <class T> struct Identity { using type = T; };",
  "template <bool B, class T = void> struct If {};",
  "template <class T> struct If<true, T> { using type = T; };",
  "template <class T> concept Small = sizeof(T) <= 4;",
  "template <class T> concept Adds = requires(T t) { t + 1; };",
  "template <class T> concept Sized = requires(T t) { t.size(); };",
  "template <class T> concept SmallAdds = Small<T> && Adds<T>;",
  "template <class T> concept Either = Small<T> || Sized<T>;",
  "void plain(int) {}",
  ...CODES,
];

export const VARIABLES = [
  "int i = 1; const int ci = 2; char c = 'c'; double d = 1.5; int array[3] = {};",
  "int* p = &i; const int* cp = &ci; Base base; Derived derived; const Derived fixed{};",
  "Box<int> box{}; Box<int*> boxed{}; IntBox heir{}; Pair<int, int> twins; Pair<int, char*> pair;",
];

const NUMBERS = ["i", "ci", "1", "c", "d", "2L", "static_cast<int&&>(i)"];

/** Parameters of templates and of plain functions, with arguments that suit several. */
export const THEMES = [
  {
    generic: ["T", "T&", "const T&", "T&&", "const T&&", "typename Identity<T>::type"],
    plain: ["int", "int&", "const int&", "int&&", "long", "double", "char"],
    values: [...NUMBERS, "Number()", "{1}"],
  },
  {
    generic: [
      "T",
      "T*",
      "const T*",
      "T**",
      "T* const&",
      "const T&",
      "T&&",
      "T (&)[3]",
      "void (*)(T)",
    ],
    plain: ["int*", "const int*", "void*", "const char*", "bool", "int**"],
    values: ["p", "cp", "&p", "&i", "array", '"ab"', "nullptr", "0", "plain", "&derived", "i"],
  },
  {
    generic: ["T", "T&", "const T&", "T&&", "T*", "const T*"],
    plain: ["Base", "Base&", "const Base&", "const Derived&", "Derived&&", "Base*", "..."],
    values: ["base", "derived", "fixed", "Derived()", "&derived", "&base", "&fixed", "{}"],
  },
  {
    generic: [
      "T",
      "const T&",
      "Box<T>",
      "Box<T>&",
      "const Box<T>&",
      "Box<T*>",
      "Box<T>&&",
      "Pair<T, T>",
      "Pair<int, T>",
      "Pair<int, T*>",
    ],
    plain: ["Box<int>", "const Box<int>&", "IntBox&", "Pair<int, int>"],
    values: ["box", "boxed", "heir", "twins", "pair", "Box<char>()", "Box<Box<int>>()", "Box{1.5}"],
  },
];

export const WORDS = {
  concept: ["Small", "Adds", "Sized", "SmallAdds", "Either"],
  type: [
    "int",
    "char",
    "double",
    "int*",
    "const int",
    "const int*",
    "int&",
    "Base",
    "Derived",
    "Box<int>",
  ],
  // None of these makes a call, so their order of evaluation does not matter.
  simple: [...NUMBERS, "p", "cp", "derived", "box"],
};
