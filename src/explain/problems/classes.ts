/** Errors about members, bases and overrides. */
import { type ClassEntity, type FunctionEntity, isCallable } from "../../model/entities.js";
import type { Fault } from "../../model/faults.js";
import { baseSubobjects, isDerivedFrom, pathTo } from "../../model/hierarchy.js";
import { code, qualifiedName } from "../../model/names.js";
import type { Span } from "../../syntax/ast.js";
import type { Facts } from "../facts.js";
import type { Mend } from "../fixes/mend.js";
import { classCode, entityLabel, label, nameCode, typeCode } from "../naming.js";
import { bare } from "../operands.js";
import { an, capitalize, distinct, list } from "../prose.js";
import { type Maybe, present, type Reason } from "../reason.js";
import { mismatchMends } from "../reasons/dispatch.js";
import { specializationSentence } from "../reasons/templates.js";
import {
  basesOf,
  bindingsOf,
  derivedClasses,
  difference,
  lineage,
  nearMiss,
  ownFunctions,
} from "../relatives.js";
import { because, type Wrong } from "./wrong.js";

export type FaultOf<K extends Fault["kind"]> = Fault & { kind: K };

export function noMember(facts: Facts, { name, owner, object }: FaultOf<"no-member">): Wrong {
  const has = derivedClasses(facts, owner).find((cls) => bindingsOf(cls, name).length > 0);
  const inner = object && bare(object.kind === "deref" ? object.operand : object);
  const producer = inner?.kind === "call" && inner.site.form === "call" ? inner.site.target : null;
  const specialized = specializationSentence(facts, owner);
  return [
    `${classCode(owner)} has no member named ${code(name)}`,
    because("no-such-member", [
      has &&
        producer &&
        `${nameCode(producer)} is declared to return ${typeCode(producer.type.returns)}.`,
      has &&
        `${classCode(has)} has one, but the compiler looks only in the declared type and its bases, whatever the object really is.`,
      has &&
        owner.isPolymorphic &&
        `To reach it, declare it \`virtual\` in ${classCode(owner)}, or get at the ${classCode(has)} with \`dynamic_cast\`.`,
    ]),
    specialized ? because("specialization", [specialized]) : null,
  ];
}

/** The first step on the way from `derived` to `base` that is not public. */
function closedBase(derived: ClassEntity, base: ClassEntity): Maybe<Reason> {
  const [part] = baseSubobjects(derived, base);
  let from = derived;
  for (const step of part ? pathTo(part) : []) {
    if (step.access !== "public") {
      const isWritten = from.node?.bases[from.bases.indexOf(step)]?.access;
      const how = `${classCode(from)} inherits from ${classCode(step.entity)} ${step.access === "private" ? "privately" : "as `protected`"}`;
      const text = isWritten
        ? `${how}, so outsiders cannot use it as one.`
        : `${how}, because that is the default for a \`class\` when \`public\` is left out.`;
      return because("access", [text], {
        mends: [{ kind: "public-base", derived: from, base: step.entity }],
      });
    }
    from = step.entity;
  }
  return null;
}

export function inaccessibleBase({
  derived,
  base,
}: {
  derived: ClassEntity;
  base: ClassEntity;
}): Wrong {
  const what = `${classCode(base)} is not an accessible base of ${classCode(derived)}`;
  return [what, closedBase(derived, base) || because("access")];
}

export function inaccessible(
  facts: Facts,
  { member, access, namingClass }: FaultOf<"access">,
  from: ClassEntity | null,
  hasRival: boolean,
): Wrong {
  const name = entityLabel(facts, member);
  const scopeOwner = member.kind === "namespace" ? null : member.scope.owner;
  const owner = isCallable(member)
    ? member.owner
    : scopeOwner?.kind === "class"
      ? scopeOwner
      : null;
  if (access === "public") {
    return [
      `${name} is not accessible through ${classCode(namingClass)}`,
      (owner && closedBase(namingClass, owner)) || because("access"),
    ];
  }
  const home = classCode(owner ?? namingClass);
  const isOtherObject = access === "protected" && from && owner && isDerivedFrom(from, owner);
  const isDefault =
    access === "private" &&
    owner?.key === "class" &&
    !owner.node?.members?.some(
      (one) => one.kind === "access" && one.span.start < member.span.start,
    );
  let rule = `Only ${home}${access === "protected" ? ", its friends and classes derived from it" : " and its friends"} may use it.`;
  if (isOtherObject)
    rule = `${classCode(from)} may use a protected member of ${home} only through ${an(classCode(from))}, not through any ${home}.`;
  return [
    `${name} is ${access}`,
    because("access", [
      hasRival &&
        "The best overload is picked first and access is checked afterwards, so the compiler does not fall back on a public one.",
      isDefault && "The members of a `class` are private until a `public:` says otherwise.",
      rule,
    ]),
  ];
}

function repeatedBase(
  derived: ClassEntity,
  base: ClassEntity,
): { text: string; ways: ClassEntity[] } {
  const parts = baseSubobjects(derived, base);
  const ways = distinct(present(parts.map((part) => pathTo(part)[0]?.entity)));
  const routes = ways.map((cls) =>
    cls === base ? "one directly" : `one through ${classCode(cls)}`,
  );
  const each = routes.length > 1 ? `: ${list(routes)}` : "";
  return {
    text: `${capitalize(an(classCode(derived)))} holds ${parts.length} separate ${classCode(base)} parts${each}.`,
    ways,
  };
}

export function ambiguousBase(
  { derived, base }: { derived: ClassEntity; base: ClassEntity },
  span: Span,
  use: (qualifier: string) => Mend[],
): Wrong {
  const { text, ways } = repeatedBase(derived, base);
  const via = ways.find((cls) => cls !== base);
  const mends: Mend[] = [{ kind: "share-base", derived, base }];
  if (via) mends.push(...use(`${qualifiedName(via, true)}::`), { kind: "cast-base", span, via });
  return [
    `${classCode(base)} is an ambiguous base of ${classCode(derived)}`,
    because("ambiguous-base", [text, "The compiler cannot tell which one is meant."], { mends }),
  ];
}

export function ambiguousName(
  facts: Facts,
  { lookup }: FaultOf<"ambiguous-name">,
  use: (qualifier: string) => Mend[],
): Wrong {
  const holders = distinct(present(lookup.bindings.map(({ holder }) => holder)));
  const name = code(lookup.name);
  const [first] = holders;
  if (!first) {
    const names = distinct(lookup.bindings.map(({ entity }) => entityLabel(facts, entity)));
    const found =
      names.length > 1
        ? list(names, "or")
        : "either of two declarations that are both visible here";
    return [`the name ${name} could mean ${found}`, because("ambiguous-call")];
  }
  if (holders.length === 1 && lookup.namingClass) {
    return ambiguousBase({ derived: lookup.namingClass, base: first }, first.span, use);
  }
  const hasFunctions = lookup.bindings.every(({ entity }) => isCallable(entity));
  const text = `Lookup goes by the name alone and fails when it finds it in different bases${hasFunctions ? ", before parameters or access are looked at" : ""}.`;
  // The class's missing override is the cause, and has a mend of its own.
  const isEcho = facts.program.problems.some(
    ({ fault }) => fault.kind === "no-final-overrider" && fault.overriders[0]?.name === lookup.name,
  );
  const mends = holders
    .slice(0, isEcho ? 0 : 2)
    .flatMap((cls) => use(`${qualifiedName(cls, true)}::`));
  return [
    `${name} is ambiguous, because it is inherited from ${holders.length === 2 ? "both " : ""}${list(holders.map(classCode))}`,
    because("ambiguous-base", [text], { mends }),
  ];
}

export function abstract(facts: Facts, { entity, pure }: FaultOf<"abstract">): Wrong {
  const name = classCode(entity);
  const names = list(
    pure.map((fn) => label(facts, fn)),
    "and",
    3,
  );
  const misses = present(
    pure.map((wanted) => {
      const below = lineage(entity).filter(
        (cls) => wanted.owner && isDerivedFrom(cls, wanted.owner),
      );
      const fn = present(below.map((cls) => nearMiss(cls, wanted)))[0];
      return fn && { fn, wanted };
    }),
  );
  const verb = pure.length > 1 ? "are" : "is";
  const isOwn = pure.every(({ owner }) => owner === entity);
  const text = `${names} ${verb} pure virtual (\`= 0\`)${isOwn ? "" : `, and ${name} does not override ${pure.length > 1 ? "them" : "it"}`}.`;
  return [
    `${name} is an abstract class, so no object of it can be made`,
    because("pure-virtual", [text]),
    ...misses
      .slice(0, 2)
      .map(({ fn, wanted }) =>
        because(
          "signature-mismatch",
          [
            `${capitalize(label(facts, fn))} does not override ${nameCode(wanted)}: ${difference(fn, wanted)}.`,
          ],
          { mends: mismatchMends(fn, wanted) },
        ),
      ),
  ];
}

export function overridesNothing(facts: Facts, { fn }: FaultOf<"overrides-nothing">): Wrong {
  const bases = fn.owner ? basesOf(fn.owner) : [];
  const namesakes = bases
    .flatMap((base) => ownFunctions(base, fn.name))
    .filter((one) => one.kind === "function");
  const wanted =
    namesakes.find(
      (one) => one.isVirtual && one.type.parameters.length === fn.type.parameters.length,
    ) ?? namesakes[0];
  const what = `${nameCode(fn)} is marked \`override\`, but overrides nothing`;
  if (!wanted) {
    return [what, noNamesake(fn, bases)];
  }
  const mends: Mend[] = wanted.isVirtual
    ? mismatchMends(fn, wanted)
    : [{ kind: "virtual", fn: wanted, meant: fn }];
  const text = `It does not override ${label(facts, wanted)}: ${difference(fn, wanted)}.`;
  return [what, because("signature-mismatch", [text], { mends })];
}

function noNamesake(fn: FunctionEntity, bases: ClassEntity[]): Reason {
  if (fn.role === "destructor") {
    const mends = bases.slice(0, 1).map((cls): Mend => ({ kind: "virtual-destructor", cls }));
    return because("signature-mismatch", ["No base has a virtual destructor."], { mends });
  }
  const wanted = bases
    .flatMap(({ methods }) => methods)
    .find((one) => one.isVirtual && one.role === "ordinary" && isMisspelling(fn.name, one.name));
  return because(
    "signature-mismatch",
    [
      `No base has a virtual function named ${code(fn.name)}${wanted ? `, though there is ${nameCode(wanted)}` : ""}.`,
    ],
    { mends: wanted ? [{ kind: "rename", fn, wanted }] : [] },
  );
}

/** The same letters but for case, underscores, or one slip in a longer name. */
function isMisspelling(name: string, other: string): boolean {
  const [a = "", b = ""] = [name, other].map((one) => one.toLowerCase().replaceAll("_", ""));
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  const rests = [
    [1, 0],
    [0, 1],
    [1, 1],
    [2, 2],
  ] as const;
  return (
    a === b || (a.length > 3 && rests.some(([i, j]) => a.slice(same + i) === b.slice(same + j)))
  );
}

export function badOverride({ why, fn, overridden }: FaultOf<"bad-override">): Wrong {
  const base = nameCode(overridden);
  const text = {
    final: `${base} is \`final\`, so no derived class may declare it again with the same parameters.`,
    return: `It returns ${typeCode(fn.type.returns)} instead of ${typeCode(overridden.type.returns)}. An override may differ only by returning a plain pointer or reference to a class that is publicly derived, with no extra \`const\`.`,
    noexcept: `${base} is \`noexcept\`, so every override must be too.`,
    deleted: "One of the two is deleted and the other is not.",
    static: `It is \`static\`, and a static function may not have the name and parameters of an inherited virtual one.`,
  }[why];
  return [`${nameCode(fn)} cannot override ${base}`, because("invalid-override", [text])];
}

export function noFinalOverrider({ entity, overriders }: FaultOf<"no-final-overrider">): Wrong {
  const name = code(overriders[0]?.name ?? "");
  const text = `${list(overriders.map(nameCode))} override the same function of one shared (virtual) base, so ${classCode(entity)} has to declare its own ${name} to choose.`;
  return [
    `${classCode(entity)} inherits more than one override of ${name}`,
    because("ambiguous-base", [text], {
      mends: overriders.slice(0, 1).map((chosen) => ({ kind: "overrider", cls: entity, chosen })),
    }),
  ];
}
