/** "Why isn't it called?", where no call of the run even had the function to choose from. */
import { type FunctionEntity, isWrittenByUser } from "../../model/entities.js";
import { code } from "../../model/names.js";
import type { Analysis } from "../analysis.js";
import { quote } from "../facts.js";
import { nameCode, objectLabel } from "../naming.js";
import { capitalize } from "../prose.js";
import { present, reason, Surprise } from "../reason.js";
import { lineage } from "../relatives.js";
import type { Question } from "./question.js";
import type { Story } from "./story.js";

function neverDeleted({ facts }: Analysis, { owner }: FunctionEntity): string[] {
  const object = present(facts.trace.events.map((event) => event.object)).find(
    ({ origin, completeClass }) =>
      origin.kind === "new" && owner && completeClass && lineage(completeClass).includes(owner),
  );
  if (!object) return [];
  return [
    `${capitalize(objectLabel(facts, object))} is never deleted.`,
    "An object from `new` outlives the pointers to it. Only `delete`, or a smart pointer that owns it, runs its destructor.",
  ];
}

function neverReached({ facts, entries }: Analysis, fn: FunctionEntity): string[] {
  const call = entries.find(({ targets }) => targets.includes(fn));
  return [
    call
      ? `${quote(facts, call.userSite.span)} could call it, but the run never gets there.`
      : `The run calls no function named ${code(fn.name)}.`,
  ];
}

export function uncalledStory(analysis: Analysis, question: Question): Story | null {
  const { program, trace } = analysis.facts;
  if (analysis.verdict !== "runs" || analysis.isTruncated || !question.asksWhyNot) return null;
  const asked = program.functions.filter(
    (fn) =>
      isWrittenByUser(fn) &&
      (question.names(fn) || (fn.role === "destructor" && question.namesRole(fn))),
  );
  const [fn] = asked;
  // What the compiler evaluates is not part of the run.
  if (!fn || fn.isConstexpr) return null;
  const isDestructor = fn.role === "destructor";
  const hadItsChance = trace.events.some(({ target }) =>
    isDestructor ? asked.includes(target) : asked.some(({ name }) => name === target.name),
  );
  if (hadItsChance || (!isDestructor && fn.role !== "ordinary")) return null;
  const sentences = isDestructor ? neverDeleted(analysis, fn) : neverReached(analysis, fn);
  if (sentences.length === 0) return null;
  return {
    headline: `${nameCode(fn)} is never called.`,
    reasons: [reason("plain-call", Surprise.notable, sentences)],
  };
}
