/** Member calls that the object's class has no say in. */

import type { ClassEntity, FunctionEntity } from "../../model/entities.js";
import { sameParameters } from "../../model/equality.js";
import { baseSubobjects, isDerivedFrom, isSameOrDerived } from "../../model/hierarchy.js";
import { code } from "../../model/names.js";
import { flattenArgs } from "../../model/templates.js";
import { classOf } from "../../model/types.js";
import type { Mend } from "../fixes/mend.js";
import { classCode, isUsers, nameCode, objectLabel } from "../naming.js";
import { isWholeObject, objectOf, staticClassOf, staticTypeClause } from "../operands.js";
import { an, list } from "../prose.js";
import { type Maybe, type Occasion, type Reason, reason, Surprise } from "../reason.js";
import {
  bindingsOf,
  derivedClasses,
  lineage,
  looksAlike,
  type Member,
  overriderFor,
  ownFunctions,
} from "../relatives.js";
import { slicedObject } from "./slicing.js";

export function staticBindingReasons(call: Occasion): Maybe<Reason>[] {
  const { site, target, event } = call;
  if (!target.owner || target.role === "constructor" || target.owner.closure) return [];
  if (site.binding !== "static") return [crtp(call), sharedPart(call)];
  if (target.isStatic) return [staticMember(call, target.owner)];
  if (site.isQualified) return [qualified(call, target.owner)];
  if (target.role === "destructor" || target.special) return [];
  const sliced = event?.object && slicedObject(call, event.object);
  const either = `${code(target.name)} is not virtual either, so a reference alone would not help.`;
  if (sliced) return [crtp(call), sliced, reason("non-virtual", Surprise.notable, [either])];
  return [crtp(call), nonVirtual(call), sharedPart(call)];
}

/** The function is inherited along two paths, and the call is not ambiguous. */
function sharedPart({ site }: Occasion): Maybe<Reason> {
  const searched = staticClassOf(site);
  const base = site.target?.owner;
  if (!base || site.form !== "call" || !searched?.virtualBases.includes(base)) return null;
  const paths = searched.bases
    .map(({ entity }) => entity)
    .filter((cls) => cls.virtualBases.includes(base));
  if (paths.length < 2) return null;
  const text = `${list(paths.map(classCode))} inherit ${classCode(base)} virtually, so ${an(classCode(searched))} holds only one, and the call is not ambiguous.`;
  return reason("virtual-base", Surprise.notable - 1, [text]);
}

/** The namesake that the object's own class would offer, below the class that was searched. */
function namesakeBelow(call: Occasion, classes: ClassEntity[]): Member | undefined {
  const searched = staticClassOf(call.site);
  for (const cls of classes) {
    if (!searched || !isDerivedFrom(cls, searched)) continue;
    const namesakes = ownFunctions(cls, call.target.name);
    const found = namesakes.find((one) => looksAlike(one, call.target)) ?? namesakes[0];
    if (found) return found;
  }
  return undefined;
}

function nonVirtual(call: Occasion): Maybe<Reason> {
  const { facts, site, target, event } = call;
  const searched = staticClassOf(site);
  if (!searched || target.isVirtual || isWholeObject(objectOf(site))) return null;
  if (site.within?.definition === "defaulted") return null;
  const object = event?.object?.completeClass ? event.object : null;
  const classes = object?.completeClass
    ? lineage(object.completeClass)
    : derivedClasses(facts, searched);
  const rival = namesakeBelow(call, classes);
  if (!rival?.owner) return null;
  const really = object
    ? `is ${objectLabel(facts, object)}`
    : `may be ${an(classCode(rival.owner))}`;
  const sentences = [
    `${staticTypeClause(call)}, so lookup finds ${nameCode(target)}.`,
    `That function is not virtual, so it does not matter that the object ${really}.`,
    rival.kind === "function" &&
      rival.isVirtual &&
      `The \`virtual\` on ${nameCode(rival)} counts only from ${classCode(rival.owner)} downward.`,
  ];
  const isAlike = looksAlike(rival, target);
  // A template that derives from another instance of itself is not building a hierarchy.
  const isReuse =
    rival.owner.instance !== null && rival.owner.instance.template === searched.instance?.template;
  // A base that hands the call on by a cast does reach the derived function.
  if (target.body?.sites.some((inner) => inner.target === rival)) return null;
  if (isReuse) return reason("non-virtual", Surprise.plain, sentences, { rival });
  const mends = isUsers(target) ? virtualMends(target, rival) : [];
  const surprise = object && isAlike ? Surprise.startling : Surprise.curious;
  return reason("non-virtual", surprise, sentences, { rival, mends });
}

function virtualMends(fn: FunctionEntity, meant: Member): Mend[] {
  const virtual: Mend = { kind: "virtual", fn, meant };
  if (looksAlike(meant, fn)) return [virtual];
  if (meant.kind !== "function" || !sameParameters(meant.type, fn.type)) return [];
  return [{ kind: "both", mends: [virtual, { kind: "match", fn: meant, wanted: fn }] }];
}

function qualified(call: Occasion, owner: ClassEntity): Maybe<Reason> {
  const { site, target, event } = call;
  const cls = event?.object?.dynamicClass ?? staticClassOf(site) ?? owner;
  if (!target.isVirtual) {
    const passed = lineage(cls).find(
      (one) => isDerivedFrom(one, owner) && ownFunctions(one, target.name).length > 0,
    );
    if (!passed) return null;
    const text = `The class name before \`::\` starts lookup there, past ${classCode(passed)}'s own ${code(target.name)}.`;
    return reason("qualified-call", Surprise.routine, [text]);
  }
  const final = overriderFor(cls, target);
  const rival = final !== target && final !== site.within ? final : undefined;
  const isChaining = site.within?.overrides.includes(target) ?? false;
  const skipped =
    site.within?.owner &&
    isChaining &&
    site.within.overrides.find((fn) => fn.overrides.includes(target) && !fn.isPure);
  const sentences = [
    `${nameCode(target)} is virtual, but a call that names a class before \`::\` runs the function that it finds there, and never an override.`,
    target.isPure &&
      "It is pure, but a pure virtual function may have a body, and this is how to reach it.",
    skipped && `That skips ${nameCode(skipped)}, which lies between the two.`,
  ];
  if (skipped) return reason("qualified-call", Surprise.curious, sentences, { rival: skipped });
  if (isChaining && site.within) {
    const twist = `, and does not come back to ${nameCode(site.within)}`;
    return reason("qualified-call", Surprise.notable + (target.isPure ? 1 : -1), sentences, {
      twist,
    });
  }
  return reason("qualified-call", rival ? Surprise.curious : Surprise.plain, sentences, { rival });
}

function staticMember(call: Occasion, owner: ClassEntity): Maybe<Reason> {
  const { facts, site, target } = call;
  if (!isUsers(target) || site.form !== "call") return null;
  const name = nameCode(target);
  const searched = site.lookup?.namingClass ?? owner;
  const hasObject = site.access === "dot" || site.access === "arrow";
  const below =
    site.isQualified || isWholeObject(site.object) ? [] : derivedClasses(facts, searched);
  const rival = below.flatMap((cls) => ownFunctions(cls, target.name))[0];
  const redeclared = searched === owner ? [] : redeclaredStatics(searched, owner);
  const copies = baseSubobjects(searched, owner).length;
  const sentences = [
    hasObject
      ? `${name} is static: only the declared type picks it, and the object plays no part.`
      : `${name} is static: there is one for the whole class, and it has no object.`,
    rival && `A static function cannot be virtual, so ${nameCode(rival)} does not replace it here.`,
    redeclared.length > 0 &&
      `Inside it, ${list(redeclared.map(code))} means ${classCode(owner)}'s, not the one that ${classCode(searched)} declares.`,
    copies > 1 &&
      `So it does not matter that ${classCode(searched)} inherits ${classCode(owner)} more than once.`,
  ];
  if (rival || redeclared.length > 0 || copies > 1) {
    return reason("static-member", Surprise.curious, sentences, { rival });
  }
  const isInHierarchy = searched !== owner || owner.isPolymorphic;
  return (hasObject || isInHierarchy) && reason("static-member", Surprise.routine, sentences);
}

function redeclaredStatics(derived: ClassEntity, base: ClassEntity): string[] {
  return [...base.members.names.keys()].filter((name) =>
    [base, derived].every((cls) => bindingsOf(cls, name)[0]?.entity.kind === "variable"),
  );
}

/** Whether `base` is a template's instance that has its own `derived` class as an argument. */
export function isCrtpBase(base: ClassEntity, derived: ClassEntity): boolean {
  if (!base.instance || !isDerivedFrom(derived, base)) return false;
  return flattenArgs(base.instance.args).some(
    (arg) => arg.kind === "type" && classOf(arg.type) === derived,
  );
}

function crtp(call: Occasion): Maybe<Reason> {
  const { site, target, event } = call;
  const base = site.within?.owner;
  const derived = staticClassOf(site);
  if (!base || !derived || !site.within || !isUsers(site.within) || !site.object) return null;
  const isDeduced =
    site.within.hasExplicitObject && site.within.instance && isDerivedFrom(derived, base);
  if (!isDeduced && !isCrtpBase(base, derived)) return null;
  const [name, there] = [code(target.name), classCode(derived)];
  const complete = event?.object?.completeClass;
  const isStatic = site.binding === "static";
  const missed =
    isStatic && complete && complete !== derived && namesakeBelow(call, lineage(complete));
  const hasOwn = site.target?.owner && !isSameOrDerived(base, site.target.owner);
  const sentences = [
    isDeduced
      ? `The \`this\` parameter of ${nameCode(site.within)} is deduced as ${there}, so lookup of ${name} starts there.`
      : `${classCode(base)} casts itself to its template argument, ${there}, so lookup of ${name} starts there.`,
    !hasOwn && `${there} has no ${name} of its own, so lookup falls back to the base's.`,
    hasOwn && isStatic && !missed && "The choice is made at compile time, with nothing virtual.",
  ];
  return reason("crtp", hasOwn ? Surprise.notable + 5 : Surprise.curious, sentences);
}
