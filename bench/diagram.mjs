// Times a diagram, from the analysis to the picture: npm run bench:diagram
import { analyze } from "../dist/src/analyze.js";
import { renderDiagram } from "../dist/src/render/diagram.js";
import { describeMachine, median, target } from "./support/measure.mjs";

const MOST_MS = 300;

const chain = Array.from(
  { length: 39 },
  (_, i) => `struct C${i + 1} : C${i} { ${i % 7 === 0 ? "void f() override {}" : ""} };`,
);

const PROGRAMS = {
  "two classes": `
    struct Bird { virtual void sing() {} };
    struct Owl : Bird { void sing() override {} };
    int main() { Owl owl; Bird& bird = owl; bird.sing(); }`,
  "a diamond": `
    struct Part { virtual void weigh() {} virtual void paint() {} };
    struct Wheel : virtual Part { void weigh() override {} };
    struct Motor : virtual Part { void paint() override {} };
    struct Hub : Wheel, Motor {};
    int main() { Hub hub; Motor& motor = hub; motor.weigh(); }`,
  "40 classes": `
    struct C0 { virtual void f() {} }; ${chain.join("\n")}
    int main() { C39 last; C0& first = last; first.f(); }`,
};

async function milliseconds(code, format) {
  const start = performance.now();
  await renderDiagram(analyze(code).diagram().dot, format);
  return performance.now() - start;
}

console.log(describeMachine());
console.log(`first: ${(await milliseconds(PROGRAMS["two classes"], "png")).toFixed(0)} ms`);
for (const [name, code] of Object.entries(PROGRAMS)) {
  for (const format of ["svg", "png"]) {
    const times = [];
    for (let round = 0; round < 11; round++) times.push(await milliseconds(code, format));
    target(median(times) < MOST_MS, `${name}, ${format}: ${median(times).toFixed(0)} ms`);
  }
}
