import { describe, expect, it } from "vitest";
import { LESSONS } from "../../src/explain/lessons/index.js";
import { answerTo, BIRDS, rulesAt } from "./support.js";

const main = (declarations, body) => `${declarations}\nint main() { ${body} }`;

describe("a call cites the rules that decide it, and no others", () => {
  it.each([
    [BIRDS, "Owl o; Bird& b = o;", "b.sing()", ["virtual-override"]],
    [BIRDS, "Owl o; Bird* b = &o;", "b->name()", ["non-virtual"]],
    [BIRDS, "Crow c; Bird* b = &c;", "b->name()", []],
    [BIRDS, "Owl o;", "o.Bird::sing()", ["qualified-call"]],
    [BIRDS, "Owl o; Bird b = o;", "b.sing()", ["slicing"]],
    [BIRDS, "Bird* b = new Owl;", "delete b", ["virtual-destructor"]],
    [BIRDS, "Owl o; auto m = &Bird::sing;", "(o.*m)()", ["member-pointer", "virtual-override"]],
    ["void f(int) {}", "", "f(1)", []],
    ["void f(int) {} void f(int, int) {}", "", "f(1)", []],
    ["void f(int) {} void f(double) {}", "", "f('a')", ["conversion-rank"]],
    ["void f(int&) {} void f(const int&) {}", "const int n = 1;", "f(n)", ["const-overload"]],
    ["void f(const int&) {} void f(int&&) {}", "int&& n = 1;", "f(n)", ["value-category"]],
    ["void f(int) {} template <class T> void f(T) {}", "", "f(1)", ["template-vs-function"]],
    ["void f(int) {} template <class T> void f(T) {}", "", "f(1L)", ["template-vs-function"]],
    [
      "template <class T> void f(T) {} template <class T> void f(T*) {}",
      "int n;",
      "f(&n)",
      ["more-specialized"],
    ],
    ["namespace n { struct S {}; void f(S&) {} }", "n::S s;", "f(s)", ["adl"]],
    ["namespace n { struct S {}; void f(S&) {} }", "n::S s;", "n::f(s)", []],
    [
      "struct A { void f(int) {} }; struct B : A { void f(char) {} };",
      "B b;",
      "b.f(1)",
      ["name-hiding"],
    ],
    ["struct A { void f(int) {} }; struct B : A { void f(char) {} };", "B b;", "b.f('x')", []],
    ["void f(long) {} void g() { f(1); } void f(int) {}", "g();", "f(1)", ["declared-later"]],
    ["void f() {}", "void (*p)() = f;", "p()", ["callable"]],
    [
      "struct A { virtual void f(int) {} }; struct B : A { void f(long) {} };",
      "B b; A& a = b;",
      "a.f(1)",
      ["signature-mismatch"],
    ],
    [
      "struct A { virtual void f(int = 1) {} }; struct B : A { void f(int = 1) override {} };",
      "B b; A& a = b;",
      "a.f()",
      ["virtual-override"],
    ],
  ])("%#: %s %s %s", (declarations, setUp, call, rules) => {
    const body = declarations.includes(call) ? setUp : `${setUp} ${call};`;
    expect(rulesAt(answerTo(main(declarations, body)).report, call)).toEqual(rules);
  });
});

describe("every lesson's example", () => {
  it.each(LESSONS)("cites $id, in well-formed words", ({ id, example }) => {
    const { report } = answerTo(example.code);
    const findings = [...report.problems, ...report.calls.flatMap(({ reasons }) => reasons)];
    expect(findings.map(({ rule }) => rule)).toContain(id);
    for (const { text } of findings) {
      expect(text).toMatch(/^[`A-Z].*\.$/s);
      expect(text).not.toMatch(/__|undefined`|\bnull`|\[object|``/);
      expect(text.split("`").length % 2).toBe(1);
    }
  });
});

describe("pitfalls", () => {
  const pitfalls = (code) => answerTo(main(code, "")).report.problems.map(({ rule }) => rule);
  const base = (member) => `struct A { virtual ~A() = default; ${member} };`;

  it.each([
    [`${base("virtual void f() const {}")} struct B : A { void f() {} };`, ["signature-mismatch"]],
    [`${base("void f(int) {}")} struct B : A { void f(char*) {} };`, ["name-hiding"]],
    [
      `${base("virtual void f(int = 1) {}")} struct B : A { void f(int = 2) {} };`,
      ["default-argument"],
    ],
    ["struct A { virtual void f() {} }; struct B : A {};", ["non-virtual-destructor"]],
    [`${base("virtual void f(int) {}")} struct B : A { using A::f; void f(char*) {} };`, []],
    ["struct A { virtual void f() {} protected: ~A() {} }; struct B : A {};", []],
    ["struct A { void f() {} }; struct B : A {};", []],
  ])("%s", (code, rules) => expect(pitfalls(code)).toEqual(rules));
});
