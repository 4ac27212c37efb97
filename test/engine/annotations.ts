/**
 * Checks a snippet against the claims in its own `//` comments, several to a line with `;` between.
 *
 * About the comment's line, where a function is given by its name or by its signature:
 *   calls F, G [by RULE]      the user's functions that the line enters, in order, or `nothing`
 *   may call F, G [by RULE]   every target of the line's calls that the run does not reach
 *   error[: RULE]             the verdict and the decisive problem; so too `link error`,
 *                             `undefined`, `crashes` and `unsupported`
 *   notes RULE                a problem, decisive or not
 * About the whole snippet, whose verdict is `runs` unless a claim gives another:
 *   prints "TEXT"             the output, as a JSON string
 *   depends                   the verdict, with no output promised
 *   assumes RULE              a stated assumption
 *   never RULE                nothing in the report cites the rule
 *
 * The engine reads comments, so it is shown none but a `// ...` and those in block form.
 */
import { expect } from "vitest";
import { type Call, explain, type Finding, type Report, type Verdict } from "../../src/index.js";

const COMMENT = /\/\/ (?!\.\.\.)(.*)/;

const FAULTS: Record<string, Verdict> = {
  error: "compile-error",
  "link error": "link-error",
  undefined: "undefined-behavior",
  crashes: "crashes",
  unsupported: "unsupported",
};

interface Claim {
  line: number;
  verb: string;
  subject: string;
  /** The rule after `by`. */
  reason: string | undefined;
}

export function claimsOf(snippet: string): Claim[] {
  return snippet.split("\n").flatMap((text, index) => {
    const clauses = COMMENT.exec(text)?.[1]?.split("; ") ?? [];
    return clauses.map((clause) => {
      const [, verb = "", subject = "", reason] =
        /^(may call|link error|\w+):? ?(.*?)(?: by ([a-z-]+))?$/.exec(clause) ?? [];
      return { line: index + 1, verb, subject, reason };
    });
  });
}

const rulesOf = (findings: Finding[]) => findings.map(({ rule }) => rule);

function citedRules({ problems, calls }: Report): string[] {
  return rulesOf([...problems, ...calls.flatMap(({ reasons }) => reasons)]);
}

function checkCalls(calls: Call[], { verb, subject, reason }: Claim, label: string): void {
  // A comma inside a signature's brackets does not part two functions.
  const wanted = subject === "nothing" ? [] : subject.split(/, (?![^(<]*[)>])/);
  const found = calls.flatMap(({ binding, targets }) =>
    targets
      .filter(({ line }) => line !== null || binding !== "static")
      .map(({ name, signature }) => (wanted.includes(name) ? name : signature)),
  );
  if (verb === "calls") expect(found, label).toEqual(wanted);
  else expect([...new Set(found)].sort(), label).toEqual(wanted.sort());
  if (reason) expect(rulesOf(calls.flatMap(({ reasons }) => reasons)), label).toContain(reason);
}

function checkClaim(report: Report, claim: Claim): void {
  const { line, verb, subject } = claim;
  const label = `line ${line}: ${verb} ${subject}`;
  const here = <T extends Call | Finding>(all: T[]) => all.filter((one) => one.line === line);
  if (verb === "calls" || verb === "may call") {
    const calls = here(report.calls).filter(({ executed }) => executed === (verb === "calls"));
    checkCalls(calls, claim, label);
  } else if (verb in FAULTS) {
    expect(report.problems[0], label).toMatchObject(subject ? { rule: subject, line } : { line });
  } else if (verb === "notes") expect(rulesOf(here(report.problems)), label).toContain(subject);
  else if (verb === "prints") expect(report.output, label).toBe(JSON.parse(subject));
  else if (verb === "depends") expect(report.output, label).toBeNull();
  else if (verb === "assumes") expect(rulesOf(report.assumptions), label).toContain(subject);
  else if (verb === "never") expect(citedRules(report), label).not.toContain(subject);
  else throw new Error(`${label} is not a claim`);
}

function verdictOf(claims: Claim[]): Verdict {
  if (claims.some(({ verb }) => verb === "depends")) return "depends";
  return claims.flatMap(({ verb }) => FAULTS[verb] ?? [])[0] ?? "runs";
}

export async function checkSnippet(snippet: string): Promise<void> {
  const claims = claimsOf(snippet);
  expect(claims, "the snippet claims nothing").not.toEqual([]);
  const report = await explain(snippet.replace(new RegExp(COMMENT, "g"), ""));
  expect(citedRules(report)).not.toContain("internal-error");
  expect(report.verdict, report.problems[0]?.text).toBe(verdictOf(claims));
  for (const claim of claims) checkClaim(report, claim);
}
