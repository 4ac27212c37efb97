import { expect, test } from "vitest";
import { preprocess } from "../../src/syntax/preprocess/preprocess.js";
import { tokenize } from "../../src/syntax/tokenize.js";

const texts = (tokens) => tokens.map((token) => token.text).join(" ");
const expand = (code) => texts(preprocess(tokenize(code)).tokens);

test.each([
  ["a+++b<=>c->*d", "a ++ + b <=> c ->* d"],
  ["v<::A> w<:1:> not x", "v < :: A > w [ 1 ] ! x"],
  ["1'000 1e+5 .5f a.b", "1'000 1e+5 .5f a . b"],
  ["a /* b */ c // d \\\n e\nf", "a c f"],
  ["lo\\\nng", "long"],
  ['R"(a"//)" u8"b"_s', 'R"(a"//)" u8"b"_s'],
  ["it's … ....", "it ' s ... ..."],
])("tokens of %j", (code, expected) => expect(texts(tokenize(code))).toBe(expected));

test("a token after a line splice keeps its place", () => {
  expect(tokenize("a\\\nb \\\n c").at(-1)).toMatchObject({ start: 8, end: 9, line: 3 });
});

test.each([
  ["#define N 1\nN\n#undef N\nN", "1 N"],
  ["#define F(a, b) b a\nF((1, 2), 3) F", "3 ( 1 , 2 ) F"],
  ["#define F (a)\nF(1)", "( a ) ( 1 )"],
  ["#define A B\n#define B A\nA B", "A B"],
  ["#define x x + 1\n#define I(a) a\nI(I(x))", "x + 1"],
  ["#define F(a) a * G\n#define G(a) F(a)\nF(2)(9)", "2 * 9 * G"],
  ['#define S(a) #a\nS( p  + "q\\n" )', '"p + \\"q\\\\n\\""'],
  ["#define S(a) #a\n#define X(a) S(a)\n#define N 4\nS(N) X(N) S()", '"N" "4" ""'],
  ["#define S(a) #a\nS(a and b)", '"a and b"'],
  ["#define C(a, b) a##b\n#define xy 7\nC(x, y) C(, z) C(+, =) C(,)", "7 z +="],
  ["#define C(a, b, c) a##b##c\nC(1,,3) C(,,3)", "13 3"],
  ["#define V(a, ...) f(a __VA_OPT__(,) __VA_ARGS__)\nV(1) V(1, 2, 3)", "f ( 1 ) f ( 1 , 2 , 3 )"],
  ["#define V(a, ...) f(a, ##__VA_ARGS__)\nV(1) V(1, 2)", "f ( 1 ) f ( 1 , 2 )"],
  ["#define L __LINE__\n\nL", "3"],
  ["#define private public\nprivate:", "public :"],
  ["#ifndef G\n#define G\na\n#endif\n#ifndef G\nb\n#endif", "a"],
  ["#if 0\n#if 1\na\n#else\nb\n#endif\n#elif defined(X) || 2 > 1\nc\n#else\nd\n#endif", "c"],
  ["#if -1 < 0u || (0 && 1 / 0)\na\n#elif __cplusplus >= 201703L && 8 >> 2 == 2\nb\n#endif", "b"],
  ["#if 0\nit's not code\n#bogus\n#endif\na", "a"],
  ["INT_MAX EOF assert(x) __func__", "2147483647 ( - 1 ) assert ( x ) __func__"],
  ["const double M_PI = 3; M_PI", "const double M_PI = 3 ; M_PI"],
  ["#define NDEBUG\n#include <cassert>\nassert(f())", "( ( void ) 0 )"],
  ["constructor __proto__ toString", "constructor __proto__ toString"],
])("expands %j", (code, expected) => expect(expand(code)).toBe(expected));

test("code may follow an include on its line", () => {
  const { tokens, includes } = preprocess(tokenize('#include <a/b.h> #include "c.h" int x;'));
  expect(includes).toEqual(["<a/b.h>", '"c.h"']);
  expect(texts(tokens)).toBe("int x ;");
});

test.each([
  "#error no",
  "#pragma omp parallel",
  "#if 1 +\n#endif",
  "#define F(a) a\nF(1, 2)",
  "#line 9\n__LINE__",
])("%j is marked, not skipped", (code) =>
  expect(preprocess(tokenize(code)).tokens.map((t) => t.kind)).toContain("directive"),
);
