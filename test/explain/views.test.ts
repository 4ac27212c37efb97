import { describe, expect, it } from "vitest";
import { renderDiagram } from "../../src/render/diagram.js";
import { answerTo, BIRDS, viewText } from "./support.js";

describe("why not the others", () => {
  it("gives each function of the name its own cause", () => {
    const text = viewText(
      answerTo(`
      struct A { void f(char) {} };
      struct B : A {
        void f(int) {}
        void f(double) {}
        void f(int*) {}
        void f(int, int) {}
        template <class T> void f(T*) {}
      };
      int main() { B b; b.f('x'); }`),
      "others",
    );
    expect(text).toMatch(
      /promotion from `char` to `int`, while `B::f\(double\)` needs a conversion from `char` to `double`/,
    );
    expect(text).toMatch(/`B::f\(int\*\)` cannot take `'x'`/);
    expect(text).toMatch(/`B::f\(int, int\)` takes 2 arguments/);
    expect(text).toMatch(/`B::f\(T\*\)` drops out because/);
    expect(text).toMatch(/in `B`, and that hides `A::f\(char\)`/);
  });

  it("accounts for the overrides that did not run", () => {
    const text = viewText(
      answerTo(`${BIRDS}int main() { Owl o; Bird& b = o; b.sing(); }`),
      "others",
    );
    expect(text).toContain("`Bird::sing() const` is overridden by `Owl::sing`");
    expect(text).toContain("`Crow::sing() const` is for a `Crow`, and this object is an `Owl`");
  });

  it("says where each side of an ambiguous call wins", () => {
    const answer = answerTo("void f(int, long); void f(long, int); int main() { f(1, 2); }");
    expect(viewText(answer, "others")).toMatch(
      /`f\(int, long\)` is better for `1`.*`f\(long, int\)` for `2`/,
    );
  });
});

describe("all calls", () => {
  it("nests the calls, marks the unwritten ones, and puts output beside its call", () => {
    const text = viewText(
      answerTo(`#include <cstdio>
      struct A { A() { std::puts("a"); } ~A() {} };
      struct B : A { B() { std::puts("b"); } };
      int main() { B b; std::puts("end"); }`),
      "calls",
    );
    expect(text.split("\n")).toEqual([
      "B b → B::B()  [constructor]",
      '  A::A()  [base constructor]  prints "a\\n"',
      '  prints "b\\n"',
      'prints "end\\n"',
      "end of b → B::~B()  [destructor, compiler-made]",
      "  A::~A()  [base destructor]",
    ]);
  });

  it("folds a loop", () => {
    const answer = answerTo(
      "void f() {} void g() {} int main() { for (int i = 0; i < 500; i++) { f(); g(); } }",
    );
    expect(viewText(answer, "calls")).toBe("500 times:\n  f() → f()\n  g() → g()");
  });
});

describe("the diagram", () => {
  const svgOf = async (code) =>
    new TextDecoder().decode(await renderDiagram(answerTo(code).diagram().dot, "svg"));

  it("marks the declared type, the object's class and what runs, in words", async () => {
    const code = `${BIRDS}int main() { Owl o; Bird& b = o; b.sing(); }`;
    expect(answerTo(code).diagram().alt).toMatch(
      /Bird: declared type; lookup stops here\. Owl: derives from Bird; the object's class; its sing\(\) const runs/,
    );
    const svg = await svgOf(code);
    for (const words of ["declared type", "lookup stops here", "runs"])
      expect(svg).toContain(words);
  });

  it("shows the parts of a sliced object and of a diamond", () => {
    expect(answerTo(`${BIRDS}int main() { Owl o; Bird b = o; b.sing(); }`).diagram().alt).toContain(
      "Only the Bird part was copied",
    );
    const diamond =
      "struct A { virtual void f() {} }; struct L : virtual A {}; struct R : virtual A {}; struct D : L, R {}; int main() { D d; d.f(); }";
    expect(answerTo(diamond).diagram().alt).toContain("L, R and a shared A");
  });

  it("keeps a paste's strings as text", async () => {
    const svg = await svgOf(
      `struct A { virtual void f(const char*) {} }; struct B : A {}; int main() { B b; b.f("<b>&]\\\\N\\"</td>"); }`,
    );
    expect(svg).toContain("&lt;b&gt;&amp;]");
    expect(svg).toContain("&lt;/td&gt;");
  });

  it("shows only a few classes of a large hierarchy", () => {
    const classes = Array.from({ length: 60 }, (_, i) => `struct C${i + 1} : C${i} {};`).join("\n");
    const { dot, alt } = answerTo(
      `struct C0 { virtual void f() {} }; ${classes} int main() { C60 c; C0& r = c; r.f(); }`,
    ).diagram();
    expect(dot.match(/^c\d+ \[/gm)).toHaveLength(7);
    expect(alt).toContain("54 more classes");
  });

  it("shows the classes behind an error", () => {
    const code =
      "struct A { void f() {} }; struct B { void f() {} }; struct C : A, B {}; int main() { C().f(); }";
    expect(answerTo(code).diagram().alt).toMatch(
      /f: does not compile.*C: derives from A and B; declared type/,
    );
  });

  it("is absent without a hierarchy", () => {
    expect(answerTo("struct A { void f() {} }; int main() { A().f(); }").diagram()).toBeNull();
  });
});
