/** What a diagram shows: the few classes that matter to one call, and their roles. */

import { type ClassEntity, type FunctionEntity, isFromLibrary } from "../../model/entities.js";
import type { Fault } from "../../model/faults.js";
import { typeName } from "../../model/names.js";
import type { Analysis } from "../analysis.js";
import type { Entry } from "../entries.js";
import { excerpt, type Facts } from "../facts.js";
import { withoutInsides } from "../naming.js";
import { staticClassOf } from "../operands.js";
import { distinct, distinctBy } from "../prose.js";
import { present, surpriseOf } from "../reason.js";
import { derivedClasses, lineage, type Member, ownFunctions } from "../relatives.js";
import { classWhereFound, unseenAt } from "../unseen.js";

/** What the picture is about. */
export interface Scene {
  title: string;
  /** The function's name, if there is a call. */
  name: string | null;
  classes: ClassEntity[];
  hidden: number;
  declared: ClassEntity | null;
  dynamic: ClassEntity | null;
  /** The object's own class, where slicing or construction makes it differ from `dynamic`. */
  original: { cls: ClassEntity; role: string } | null;
  foundIn: ClassEntity | null;
  targets: FunctionEntity[];
  hiddenFunctions: Member[];
}

const MAX_CLASSES = 7;

export const nameOf = (cls: ClassEntity): string => withoutInsides(typeName(cls.type));

function hasHierarchy(entry: Entry): boolean {
  const cls = staticClassOf(entry.site) ?? entry.site.lookup?.namingClass;
  const whole = entry.event?.object?.completeClass;
  if (!cls || cls.closure || (isFromLibrary(cls) && (!whole || isFromLibrary(whole)))) return false;
  return cls.bases.length > 0 || derivedClasses(entry.facts, cls).length > 0;
}

function callScene(entry: Entry): Scene {
  const { facts, site, userSite, event, targets } = entry;
  const object = event?.object;
  const isMember = site.form !== "construct" && site.form !== "destroy";
  const declared = staticClassOf(site) ?? site.lookup?.namingClass ?? null;
  const dynamic = targets.length === 1 && isMember ? (object?.dynamicClass ?? null) : null;
  let original: Scene["original"] = null;
  if (object?.completeClass && dynamic && object.completeClass !== dynamic) {
    original = {
      cls: object.completeClass,
      role: object.phase === "destroying" ? "already destroyed" : "not built yet",
    };
  } else if (object?.slicedFrom) original = { cls: object.slicedFrom.entity, role: "sliced off" };
  const rivals = entry.reasons.map(({ rival }) => rival?.owner);
  const key = distinct(
    present([declared, dynamic, original?.cls, ...targets.map(({ owner }) => owner), ...rivals]),
  );
  const around = dynamic || !declared ? [] : derivedClasses(facts, declared);
  const name = isMember ? (targets[0]?.name ?? site.lookup?.name ?? null) : null;
  const foundIn =
    isMember && site.lookup && !site.lookup.isAmbiguous ? classWhereFound(site.lookup) : null;
  const title = excerpt(facts, userSite.span, 36);
  return {
    title,
    name,
    ...pick([...key, ...present([foundIn])], around, name),
    declared: isMember ? declared : null,
    dynamic,
    original,
    foundIn,
    targets: isMember ? targets : [],
    hiddenFunctions: unseenAt(site).map(({ fn }) => fn),
  };
}

/** The classes that matter, then those between them, as many as stay legible. Bases come first. */
function pick(
  key: ClassEntity[],
  around: ClassEntity[],
  name: string | null,
): Pick<Scene, "classes" | "hidden"> {
  const related = distinct([...key.flatMap(lineage), ...around]).filter(
    (cls) => !cls.name.startsWith("__"),
  );
  const declares = related.filter((cls) => name && ownFunctions(cls, name).length > 0);
  const classes = distinct([...key, ...declares, ...related]).slice(0, MAX_CLASSES);
  return {
    classes: classes.sort((a, b) => lineage(a).length - lineage(b).length || a.id - b.id),
    hidden: related.length - classes.length,
  };
}

const NO_CALL = {
  name: null,
  declared: null,
  dynamic: null,
  original: null,
  foundIn: null,
  targets: [],
  hiddenFunctions: [],
};

/** The class and the name that an error is about. */
function subjectOf(
  fault: Fault,
): { cls: ClassEntity | null; name: string | null; isLookup?: boolean } | null {
  switch (fault.kind) {
    case "ambiguous-name":
      return { cls: fault.lookup.namingClass, name: fault.lookup.name, isLookup: true };
    case "no-member":
      return { cls: fault.owner, name: fault.name, isLookup: true };
    case "overrides-nothing":
    case "bad-override":
      return { cls: fault.fn.owner, name: fault.fn.name };
    case "abstract":
      return { cls: fault.entity, name: fault.pure[0]?.name ?? null };
    case "no-final-overrider":
      return { cls: fault.entity, name: fault.overriders[0]?.name ?? null };
    case "ambiguous-base":
    case "inaccessible-base":
    case "final-base":
      return { cls: fault.derived, name: null };
    default:
      return null;
  }
}

function errorScene(facts: Facts): Scene | null {
  const [problem] = facts.program.problems;
  const { cls, name = null, isLookup } = (problem && subjectOf(problem.fault)) ?? {};
  if (!problem || !cls) return null;
  const below = isLookup ? derivedClasses(facts, cls) : [];
  if (cls.bases.length === 0 && below.length === 0) return null;
  const title = `${name ?? nameOf(cls)}: does not compile`;
  return { ...NO_CALL, title, name, declared: isLookup ? cls : null, ...pick([cls], below, name) };
}

export function sceneOf({ facts, entries }: Analysis, focus: Entry | null): Scene | null {
  const error = errorScene(facts);
  if (error) return error;
  const best = (): Entry | undefined =>
    distinctBy(entries, ({ reasons }) => reasons)
      .filter(hasHierarchy)
      .toSorted((a, b) => surpriseOf(b.reasons) - surpriseOf(a.reasons))[0];
  const entry = focus && hasHierarchy(focus) ? focus : best();
  if (entry) return callScene(entry);
  const [deepest] = facts.program.classes.toSorted((a, b) => lineage(b).length - lineage(a).length);
  if (!deepest || deepest.bases.length === 0) return null;
  return { title: `${nameOf(deepest)} and its bases`, ...pick([deepest], [], null), ...NO_CALL };
}

export function hasDiagram({ facts }: Analysis): boolean {
  return facts.program.classes.some((cls) => cls.bases.length > 0);
}
