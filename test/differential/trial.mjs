import { compare } from "./compare.mjs";
import { compilers } from "./compilers.mjs";
import { judge } from "./judge.mjs";
import { shrink } from "./shrink.mjs";

/** Puts one program to the compilers and to `explain`. */
export async function trial(source, explain, judges = compilers) {
  const expected = await judge(source, judges);
  if (expected.skip) return { source, expected, result: "skipped", detail: expected.skip };
  const report = await ask(explain, source);
  return { source, expected, report, ...compare(source, expected, report) };
}

async function ask(explain, source) {
  try {
    return await explain(source);
  } catch (error) {
    return { thrown: String(error?.stack ?? error) };
  }
}

/** The trial of a small program that is wrong in the same way. */
export async function smallest(wrong, explain) {
  // g++ alone is twice as quick, but may lead to a program on which clang disagrees.
  const quick = await shrinkWith(compilers.slice(0, 1), wrong, explain);
  return isSameFault(quick, wrong) ? quick : shrinkWith(compilers, wrong, explain);
}

async function shrinkWith(judges, wrong, explain) {
  const stillFails = async (source) => {
    const report = await ask(explain, source);
    if (report.verdict !== wrong.report.verdict) return false;
    return isSameFault(await trial(source, () => report, judges), wrong);
  };
  return trial(await shrink(wrong.source, stillFails), explain);
}

function isSameFault(a, b) {
  return (
    a.kind === b.kind &&
    a.expected.message === b.expected.message &&
    decisiveRule(a) === decisiveRule(b)
  );
}

function decisiveRule({ report }) {
  return report.verdict === "runs" ? null : report.problems?.[0]?.rule;
}
