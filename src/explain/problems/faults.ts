/** What goes wrong while the program runs. */
import { code } from "../../model/names.js";
import type { RunFault, RunProblem } from "../../model/trace.js";
import { type Facts, place, quote } from "../facts.js";
import { classCode, label, nameCode, objectLabel, typeCode } from "../naming.js";
import { an, capitalize, list } from "../prose.js";
import { type Diagnosis, diagnosis, type Maybe, type Reason, reason, Surprise } from "../reason.js";
import { atWorkSentence } from "../reasons/dispatch.js";
import { unseenMends, whyUnseen } from "../reasons/lookup.js";
import { overriderFor } from "../relatives.js";
import { unseenAt } from "../unseen.js";
import { notModelled } from "./limits.js";
import { because, type Wrong } from "./wrong.js";

export function isCrash({ kind }: RunFault): boolean {
  return kind === "uncaught" || kind === "terminate" || kind === "endless-recursion";
}

function condition(facts: Facts, { decisions, uncalled }: RunProblem): string {
  const each = decisions
    .slice(-2)
    .map(({ span, outcome }) => `${quote(facts, span)} is ${outcome}`);
  if (each.length > 0) return `If ${list(each)}, `;
  return uncalled ? `If ${nameCode(uncalled)} is called, ` : "If it is reached, ";
}

export function runProblem(facts: Facts, problem: RunProblem): Diagnosis {
  const { fault, span, isCertain } = problem;
  if (fault.kind === "unsupported" || fault.kind === "limit")
    return notModelled(facts, fault, span);
  const [what, ...reasons] = whatHappens(facts, problem, fault);
  const subject = span.line > 0 ? place(facts, span) : "the program";
  const headline = capitalize(`${isCertain ? "" : condition(facts, problem)}${subject} ${what}.`);
  return diagnosis(isCertain ? "fault" : "risk", span, headline, reasons, problem.site);
}

const UNDEFINED = "is undefined behaviour";

function whatHappens(
  facts: Facts,
  problem: RunProblem,
  fault: Exclude<RunFault, { kind: "unsupported" | "limit" }>,
): Wrong {
  switch (fault.kind) {
    case "non-virtual-delete": {
      const { staticClass: cls, object } = fault;
      const base = classCode(cls);
      const whole = object.completeClass;
      const sentences = [
        `The object is ${objectLabel(facts, object)}, but it is deleted through a pointer to ${base}.`,
        whole?.destructor?.isVirtual &&
          `The \`virtual\` on ${classCode(whole)}'s destructor does not help: it has to be on ${base}'s.`,
        whole &&
          `In practice only ${base}'s destructor runs, and ${classCode(whole)}'s is skipped.`,
      ];
      const why = reason("non-virtual-destructor", Surprise.startling - 2, sentences, {
        mends: [{ kind: "virtual-destructor", cls }],
      });
      return [`${UNDEFINED}, because ${base}'s destructor is not virtual`, why];
    }
    case "pure-call": {
      const { fn, object } = fault;
      const atWork = atWorkSentence(object);
      const rival = object.completeClass && overriderFor(object.completeClass, fn);
      const missed = rival && rival !== fn ? `, not ${nameCode(rival)}` : "";
      return [
        `${UNDEFINED}: it reaches the pure virtual ${label(facts, fn)}${missed}`,
        atWork ? because("ctor-dtor-dispatch", [atWork]) : null,
        because("pure-virtual", [
          "A virtual call may never end at a pure virtual function; in practice the program aborts.",
        ]),
      ];
    }
    case "bad-downcast":
      return [
        `${UNDEFINED}: the object is not ${an(classCode(fault.to))}`,
        because("bad-downcast", [
          `It is ${objectLabel(facts, fault.object)}.`,
          "Only `dynamic_cast` checks. Any other cast takes your word for it.",
        ]),
      ];
    case "dead-object":
      return deadObject(facts, fault);
    case "undefined":
      return [UNDEFINED, because(fault.rule, [fault.text])];
    case "uncaught":
      return uncaught(facts, fault);
    case "terminate":
      return [
        "ends the program with `std::terminate`",
        because("exception-dispatch", [fault.text]),
      ];
    case "endless-recursion":
      return [
        `makes ${label(facts, fault.fn)} call itself without end, until the stack overflows`,
        hiddenFromRecursion(facts, problem),
        because("infinite-recursion", ["Nothing on the way can stop the recursion."]),
      ];
  }
}

function deadObject(
  facts: Facts,
  { why, origin, endedAt }: RunFault & { kind: "dead-object" },
): Wrong {
  let object = origin?.span.line ? `the object from ${quote(facts, origin.span)}` : "the object";
  if (origin?.kind === "temporary" && origin.span.line)
    object = `the temporary ${quote(facts, origin.span)}`;
  if (origin?.variable?.span.line) object = code(origin.variable.name);
  const ending =
    origin?.kind === "temporary"
      ? "A temporary dies at the end of its full expression, unless it is bound directly to a local reference."
      : "Its lifetime was over, and the pointer or reference to it was left dangling.";
  const [what, text] = {
    null: ["it goes through a null pointer", "There is no object there to use."],
    uninitialized: [
      "it goes through a pointer that was never set",
      "There is no object there to use.",
    ],
    deleted: [
      `${object} is already deleted`,
      `${endedAt?.line ? place(facts, endedAt) : "A `delete`"} destroyed it, and other pointers to it were left dangling.`,
    ],
    ended: [`${object} no longer exists`, ending],
    unborn: [
      `${object} is not constructed yet`,
      "An object may not be used before its constructor has begun.",
    ],
  }[why];
  return [`${UNDEFINED}: ${what}`, because("dead-object", [text])];
}

function uncaught(facts: Facts, { type, leaves }: RunFault & { kind: "uncaught" }): Wrong {
  const thrown = an(typeCode(type));
  if (leaves) {
    const why =
      leaves.role === "destructor"
        ? "A destructor is `noexcept` unless it says otherwise"
        : `${nameCode(leaves)} is \`noexcept\``;
    const text = `${why}, so an exception that tries to leave it calls \`std::terminate\`, whatever handlers wait outside.`;
    return [
      `crashes the program: it throws ${thrown} out of ${nameCode(leaves)}`,
      because("exception-dispatch", [text]),
    ];
  }
  const isEmptyFunction =
    type.kind === "class" &&
    type.entity.name === "bad_function_call" &&
    type.entity.span.line === 0;
  return [
    `crashes the program: it throws ${thrown} that nothing catches`,
    isEmptyFunction &&
      because("callable", ["The `std::function` is empty: it holds nothing to call."]),
    because("exception-dispatch", [
      facts.program.code.includes("catch")
        ? "No handler on the way matches, so `std::terminate` ends the program."
        : "With no handler, `std::terminate` ends the program.",
    ]),
  ];
}

/** A function that meant to call its namesake in an outer scope, and hides it. */
function hiddenFromRecursion(facts: Facts, { fault }: RunProblem): Maybe<Reason> {
  if (fault.kind !== "endless-recursion") return null;
  const site = fault.fn.body?.sites.find(({ target }) => target === fault.fn);
  const [hidden] = site
    ? unseenAt(site).filter(({ why }) => why === "base" || why === "outer")
    : [];
  if (!site?.lookup || !hidden) return null;
  const mends = unseenMends(site.lookup, site.span, null, hidden);
  return because("name-hiding", [whyUnseen(facts, site.lookup, site, hidden)], { mends });
}
