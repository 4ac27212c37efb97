import { expect, test } from "vitest";
import { explain } from "../../src/index.js";

const PROGRAM = `
namespace n { typedef int T; template <class> int f(int) { return 0; } }
struct Base { typedef int T; };
struct Outer { int T; struct Inner : Base { int g() { T* p = nullptr; return p != nullptr; } }; };
struct Fields { int get = 0; static int h(int) { return 0; } };
int k(int) { return 0; }
int main() {
  int T = 0, f = 0, x = 1;
  { using n::T; using n::f; T(y); y = 1; T* p = &y; f<int>(*p); }
  Fields fields;
  decltype(fields)::h(x);
  ::k(x);
  return (fields.get < x > (1)) + T + f + Outer::Inner().g();
}
`;

test("a declaration elsewhere decides between the two readings of a statement", async () => {
  const { verdict, calls } = await explain(PROGRAM);
  const names = calls.flatMap(({ targets }) => targets).filter(({ line }) => line !== null);
  expect(verdict).toBe("runs");
  expect(names.map(({ name }) => name)).toEqual(["n::f", "Fields::h", "k", "Outer::Inner::g"]);
});
