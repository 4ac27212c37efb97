/** The headline and the steps for one call. */
import { type FunctionEntity, isWrittenByUser } from "../../model/entities.js";
import type { CallEvent } from "../../model/trace.js";
import type { Analysis } from "../analysis.js";
import type { Entry } from "../entries.js";
import { place } from "../facts.js";
import { classCode, fullLabel, label, nameCode, objectLabel } from "../naming.js";
import { isSpelled, staticClassOf, staticTypeClause } from "../operands.js";
import { capitalize, count, distinct, distinctBy, list } from "../prose.js";
import { mostDecisiveFirst, type Reason, reason, Surprise, surpriseOf } from "../reason.js";
import { losersOf } from "../views/others.js";
import type { Question } from "./question.js";

export interface Story {
  headline: string;
  /** In reading order. */
  reasons: Reason[];
}

const PARTS = new Set(["base", "virtualBase", "member", "delegation"]);

/** The constructors or destructors that the user wrote, in the order in which their bodies run. */
function bodiesRun(events: CallEvent[], event: CallEvent): FunctionEntity[] {
  const parts = events
    .filter(
      ({ parent, site, target }) =>
        parent === event && target.role === event.target.role && PARTS.has(site.purpose ?? ""),
    )
    .flatMap((part) => bodiesRun(events, part));
  const own = isWrittenByUser(event.target) ? [event.target] : [];
  return event.target.role === "constructor" ? [...parts, ...own] : [...own, ...parts];
}

function subjectOf({ facts, userSite, site, event }: Entry): string {
  const at = place(facts, userSite.span, userSite.line);
  const variable = event?.object?.origin.variable;
  if (userSite.form === "destroy")
    return `Destroying ${variable?.span.line && site === userSite ? `\`${variable.name}\`` : at}`;
  const whole = site.within?.owner;
  return whole && PARTS.has(site.purpose ?? "") && site.syntax === "default"
    ? `The constructor of ${classCode(whole)}`
    : at;
}

function sequenceHeadline(analysis: Analysis, entry: Entry): string | null {
  const { event, executed, facts } = entry;
  const role = event?.target.role;
  if (!event || !executed || (role !== "constructor" && role !== "destructor")) return null;
  const bodies = bodiesRun(analysis.facts.trace.events.slice(0, 500), event);
  if (bodies.length < 2) return null;
  const owners = bodies.map((fn) => (fn.owner ? classCode(fn.owner) : label(facts, fn)));
  if (distinct(owners).length === 1) return null;
  return `${subjectOf(entry)} runs the ${role}s of ${list(owners, "and", 6)}, in that order.`;
}

/** Where no rule had a choice to make, says why the call is as plain as it looks. */
function plainReason(entry: Entry): Reason {
  const { site, targets } = entry;
  const [target] = targets;
  const losers = losersOf(entry).filter(({ fn }) =>
    site.resolution?.candidates.some((one) => (one.fn ?? one.entity) === fn),
  );
  const cls = staticClassOf(site);
  let sentences = losers.slice(0, 2).map(({ sentence }) => sentence);
  if (
    sentences.length === 0 &&
    target?.role === "ordinary" &&
    cls &&
    site.object &&
    isSpelled(entry)
  ) {
    const how =
      target.owner === cls
        ? `so lookup finds ${nameCode(target)}`
        : `which inherits ${nameCode(target)}`;
    sentences = [`${staticTypeClause(entry)}, ${how}.`];
  } else if (
    sentences.length === 0 &&
    site.binding === "static" &&
    site.resolution?.candidates.length === 1
  ) {
    sentences = ["It is the only function of that name that lookup finds."];
  }
  return reason("plain-call", Surprise.routine, sentences);
}

/** The function that the asker names and that did not run, with the one thing that kept it out. */
function askedLoser(entry: Entry, siblings: Entry[], question: Question): Reason | null {
  const ran = new Set<unknown>(siblings.flatMap(({ targets }) => targets));
  if (entry.targets.some(question.names) || entry.reasons.some(({ rival }) => rival)) return null;
  const loser = losersOf(entry).find(({ fn }) => question.names(fn) && !ran.has(fn));
  if (!loser) return null;
  const isTold = entry.reasons.some(({ rule }) => rule === loser.rule);
  return reason(loser.rule ?? "plain-call", Surprise.curious, [!isTold && loser.sentence], {
    rival: loser.fn,
  });
}

export function storyOf(analysis: Analysis, entry: Entry, question: Question): Story {
  const { facts, site, userSite, event } = entry;
  const siblings = analysis.entries.filter(
    (other) => other.site === site && other.userSite === userSite,
  );
  const asked = askedLoser(entry, siblings, question);
  const own = [...entry.reasons, ...(asked ? [asked] : [])];
  const reasons = own.length > 0 ? own : [plainReason(entry)];
  const isSurprising = surpriseOf(reasons) >= Surprise.curious;
  const subject = subjectOf(entry);
  const names = (targets: FunctionEntity[]): string[] =>
    distinct(targets.map((fn) => label(facts, fn)));
  const all = distinct(siblings.flatMap(({ targets }) => targets));
  const isRun = siblings.every(({ executed }) => executed);
  if (all.length > 1 && (!isSurprising || entry.targets.length > 1)) {
    const merged = distinctBy(siblings, (one) => one.targets[0])
      .slice(0, 3)
      .flatMap((one) => one.reasons);
    const headline = isRun
      ? `${subject} runs ${count(siblings.length, "time")}, and calls ${list(names(all))}.`
      : `${subject} can call ${list(names(all), "or")}.`;
    return { headline, reasons: merged };
  }
  const [lead] = mostDecisiveFirst(reasons).filter(({ twist, rival }) => twist || rival);
  const sequence = !lead && sequenceHeadline(analysis, entry);
  if (sequence) return { headline: sequence, reasons };
  const [target] = entry.targets;
  const twist = lead?.twist ?? (lead?.rival ? `, not ${label(facts, lead.rival)}` : "");
  const opening =
    all.length > 1 && event?.object
      ? `On ${objectLabel(facts, event.object)}, ${subject}`
      : subject;
  const times =
    isRun && all.length === 1 && siblings.length > 1 && !analysis.isTruncated
      ? ` (${count(siblings.length, "time")})`
      : "";
  const verb = entry.executed || analysis.verdict !== "runs" ? "calls" : "would call";
  return {
    headline: capitalize(
      `${opening} ${verb} ${target ? fullLabel(facts, target) : "nothing"}${times}${twist}.`,
    ),
    reasons,
  };
}
