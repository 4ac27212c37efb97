import { describe, expect, test } from "vitest";
import { parsed, showBody, showUnit } from "./show.js";

const kinds = (code, blockStarts?) => parsed(code, blockStarts).repairs.map((r) => r.kind);

describe("a slip is read as the mended code, and stated", () => {
  test.each([
    [
      "missing-semicolon",
      "class A {}\nclass B {}\nextern A a;",
      "class A {}; class B {}; extern A a;",
    ],
    ["missing-semicolon", "struct A {}\nA::A() {}", "struct A {}; A::A() {}"],
    ["missing-semicolon", "enum E { a }\nint main() {}", "enum E { a }; int main() {}"],
    [
      "missing-semicolon",
      "struct A { int x\n void f() {}\n int y };",
      "struct A { int x; void f() {} int y; };",
    ],
    [
      "missing-semicolon",
      "struct A { int x = 1\n void f() {}\n void g() {} };",
      "struct A { int x = 1; void f() {} void g() {} };",
    ],
    [
      "missing-semicolon",
      "void f() { if (a) g()\n h()\n return }",
      "void f() { if (a) g(); h(); return; }",
    ],
    ["missing-semicolon", "void f() { Dog d\n d.go(); }", "void f() { Dog d; d.go(); }"],
    [
      "missing-semicolon",
      "void f() { do {} while (a)\n g(); }",
      "void f() { do {} while (a); g(); }",
    ],
    ["missing-semicolon", "using namespace std\nint x;", "using namespace std; int x;"],
    ["missing-parenthesis", "void f() {\n g(h(1);\n}", "void f() { g(h(1)); }"],
    ["foreign-syntax", "struct A { @Override void f(); };", "struct A { void f(); };"],
    ["misplaced-keyword", "struct A { override int f(); };", "struct A { virtual int f(); };"],
    ["qt", "void f() { foreach (A* a, all) g(a); }", "void f() { for (A* a : all) g(a); }"],
    ["missing-brace", "int main() { if (a) { b();", "int main() { if (a) { b(); } }"],
    [
      "missing-brace",
      "struct A {\n  void f() {\n    g();\n  void h() {}\n};",
      "struct A { void f() { g(); } void h() {} };",
    ],
    [
      "missing-brace",
      "struct A {\nvoid f() {}\nint main() {\n}",
      "struct A { void f() {} }; int main() {}",
    ],
    ["missing-brace", "void f() {\ng();\nvoid h() {\n}", "void f() { g(); } void h() {}"],
    ["stray-brace", "void f() {}\n}\nint x;", "void f() {} int x;"],
    [
      "stray-brace",
      "struct A {\n  void f() {}\n  }\n  int x;\n};",
      "struct A { void f() {} int x; };",
    ],
    [
      "capitalised-keyword",
      "Class B : Public A { Public: Virtual void f(); };",
      "class B : public A { public: virtual void f(); };",
    ],
    [
      "qt",
      "class A { Q_OBJECT public slots: void f() { emit g(); } signals: void g(); };",
      "class A { public: void f() { g(); } public: void g(); };",
    ],
    [
      "unreal",
      "UCLASS(A) class B { GENERATED_BODY() UPROPERTY(C) int d; };",
      "class B { int d; };",
    ],
    [
      "unreal",
      "struct B : A { void f(); }; void B::f() { Super::f(); }",
      "struct B : A { void f(); }; void B::f() { A::f(); }",
    ],
    [
      "compiler-extension",
      "class GAME_API A; __declspec(dllexport) void __stdcall f() __attribute__((cold));",
      "class A; void f();",
    ],
    ["entry-point", "main() {}", "int main() {}"],
    ["entry-point", "int _tmain() {}", "int main() {}"],
    [
      "several-mains",
      "int main() { a(); } void f(); int main(int) { b(); }",
      "void f(); int main(int) { b(); }",
    ],
    [
      "several-versions",
      "struct A { int x; }; struct B : A {}; struct A { int y; };",
      "struct A { int y; }; struct B : A {};",
    ],
    [
      "several-versions",
      "struct A {}; struct C {}; struct A { C c; };",
      "struct C {}; struct A { C c; };",
    ],
    [
      "several-versions",
      "struct A { void f(); }; void A::f() {} struct A { void f() {} };",
      "struct A { void f() {} };",
    ],
    ["several-versions", "void f(int a) { g(); } void f(int b) { h(); }", "void f(int b) { h(); }"],
    ["loose-statements", "struct A {}; A a; a.f();", "struct A {}; int main() { A a; a.f(); }"],
    [
      "loose-statements",
      "int n; void f() { n++; } f();",
      "int n; void f() { n++; } int main() { f(); }",
    ],
    [
      "loose-statements",
      "A a; a.f(); void g(A a) { a.f(); }",
      "void g(A a) { a.f(); } int main() { A a; a.f(); }",
    ],
    ["loose-statements", "int main() { A a; a.f(); } a.f();", "int main() { A a; a.f(); }"],
    [
      "loose-statements",
      "int main() { A a; return 0; } a.g();",
      "int main() { A a; { a.g(); } return 0; }",
    ],
    ["loose-statements", "n = 1; int main() { f(); }", "int main() { { n = 1; } f(); }"],
    [
      "several-versions",
      "int n = 1; enum E { a }; int n = 2; enum E { b };",
      "int n = 2; enum E { b };",
    ],
  ])("%s: %j", (kind, slip, mended) => {
    expect(showUnit(slip)).toBe(showUnit(mended));
    expect(new Set(kinds(slip))).toEqual(new Set([kind]));
    expect(kinds(mended)).toEqual([]);
  });
});

test.each([
  ["a++; ... b++; …", "(a++); omitted; (b++); omitted"],
  ["f(1, ...); g(/* things */);", "f(1, omitted); g(omitted)"],
  ["Toast t(...); int n = /* any */;", "t: Toast(omitted); n: int = omitted"],
  ["if (the user clicked) a++;", "if (omitted) <(a++)>"],
  ["while (/* more */) a++; for (...) b++;", "while (omitted) (a++); for (; omitted; ) (b++)"],
  ["a++;\n<snip>\n[...]\netc.\nb++;", "(a++); omitted; omitted; omitted; (b++)"],
  ["a++;\nsame as before\nb++;", "(a++); omitted; (b++)"],
  ["if (a) // give up", "if (a) <omitted>"],
])("what %j leaves out is omitted", (code, expected) => {
  expect(showBody(code)).toBe(expected);
  expect(parsed(`void f() {${code}\n}`)).toMatchObject({ hasOmissions: true });
  expect(kinds(`void f() {${code}\n}`)).toContain("omitted-code");
});

test.each([
  "void f(...); void g(/* int x */) { g(/* none */); return /* early */; }",
  "int f() { return 1; } void f() {}",
  "void f(int) {} void f(const int) {} void f(long) {}",
  "template <class T> struct A<T*> {}; template <class T, class U> struct A<T*> {};",
  "struct Super { void f(); }; struct B : A { void f() { Super::f(); } };",
  "template <class Class> void f() { Class x; }",
  "struct A {}\na;",
  "virtual void f() {} int main() {}",
  "void f() {}\nvoid f() {}\nint main() {}",
  "int Util::twice(int); int main() { Util::twice(1); }",
  "#define DEFINE(T) void f(T) {}\nDEFINE(int) DEFINE(char)",
  "#define BOTH void f(int) {} void f(char) {}\nBOTH",
])("nothing is repaired in %j", (code) => expect(kinds(code)).toEqual([]));

test("a class that is only a head has unknown members", () => {
  expect(showUnit("class B : public A\nclass C : public A {};")).toBe(
    "class B : public A {omitted}; class C : public A {}",
  );
});

test("a missing return type stays missing", () => {
  expect(showUnit("struct A { go(int); }; run(A a) {}")).toBe(
    "struct A {go: fn(int)}; run: fn(a: A) {}",
  );
});

test("members without a class get one whose other parts are unknown", () => {
  expect(showUnit("virtual void f();\nvoid g() override {}")).toBe(
    "struct YourClass : ItsBase {omitted; virtual f: fn() -> void; override g: fn() -> void {}}",
  );
  expect(showUnit("public: using A::a;")).toBe(
    "struct YourClass : ItsBase {omitted; public; using A::a}",
  );
  expect(showUnit("public: Dog(); ~Dog(); int age;")).toBe(
    "struct Dog : ItsBase {omitted; public; Dog: fn(); ~Dog: fn(); age: int}",
  );
});

test("a class whose member is defined but which is not shown is supplied", () => {
  expect(showUnit("void Game::run() {}")).toBe(
    "struct Game : ItsBase {omitted}; Game::run: fn() -> void {}",
  );
});

test("of several programs, only the last and what it uses are kept", () => {
  const first = "struct A { int n; }; struct Old : A {}; struct B : A {}; int main() { Old o; }";
  const code = `${first}\nstruct A {}; int main() { B b; }\nstruct B { int later; }; B stray;`;
  expect(showUnit(code, [1, 2, 3])).toBe(
    showUnit("struct A {}; struct B : A {}; int main() { B b; }"),
  );
});

test("a last object of the paste's own class gets a main to be built for", () => {
  expect(parsed("struct A {}; A a;").entry).toBe("gathered");
  expect(parsed("struct A {}; A* a;").entry).toBe("none");
});

test("loose statements bring no `this` or result into main", () => {
  expect(showUnit("f(this); return g();")).toBe(
    "main: fn() -> int {f(omitted); return (cast(void, g()) , 0)}",
  );
});

test("a program cannot hide a syntax error in a template that it never uses", () => {
  const { declarations } = parsed("template <class> void f() { 1 2; } int main() {}");
  expect(declarations.at(-1)).toMatchObject({ kind: "unsupported", what: "the syntax of `1 2`" });
});

test("an Arduino sketch gets a main", () => {
  const code = "void setup() {} void loop() {}";
  expect(showUnit(code)).toContain("main: fn() -> int {setup(); do loop() while (omitted)}");
  expect(parsed(code)).toMatchObject({ entry: "written", hasOmissions: true });
});

test("a block that needs a later one goes after it", () => {
  const code = "int main() { Dog d; }\nstruct Dog {};";
  expect(showUnit(code, [1, 2])).toBe(showUnit("struct Dog {}; int main() { Dog d; }"));
  expect(kinds(code, [1, 2])).toEqual(["block-order"]);
  expect(kinds(code, [1])).toEqual([]);
  expect(kinds("void f(long); void g() { f(1); }\nvoid f(int);", [1, 2])).toEqual([]);
});

test("what a block leaves open ends with it", () => {
  expect(showUnit("struct A { int x;\nA a;", [1, 2])).toBe(showUnit("struct A { int x; }; A a;"));
});

test("a loose variable that is declared again is a new one", () => {
  expect(showUnit("A a; a.f(); B a; a.f();")).toBe(
    "main: fn() -> int {a: A; a.f(); {a: B; a.f()}}",
  );
});

test.each([
  ["int main() {}", "written"],
  ["void main() {}", "written"],
  ["f();", "gathered"],
  ["Base* p = new Derived;", "none"],
])("the entry of %j is %s", (code, entry) => expect(parsed(code).entry).toBe(entry));
