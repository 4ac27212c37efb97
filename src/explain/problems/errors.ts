/** What a compiler or linker would reject, in plain words and with its cause. */
import { type FunctionEntity, isCallable, type Variable } from "../../model/entities.js";
import { isUnsupported, type Problem } from "../../model/faults.js";
import { code } from "../../model/names.js";
import type { MissingDefinition } from "../../model/program.js";
import { classOf, withoutReference } from "../../model/types.js";
import type { Span } from "../../syntax/ast.js";
import { contains, excerpt, type Facts, lineAround, place, quote, textAt } from "../facts.js";
import type { Mend } from "../fixes/mend.js";
import { classCode, entityLabel, label, nameCode, typeCode, withoutInsides } from "../naming.js";
import { an, capitalize } from "../prose.js";
import { type CallPlace, type Diagnosis, diagnosis, type Maybe, type Reason } from "../reason.js";
import { skippedBaseSentence, unseenMends, whyUnseen, writtenObject } from "../reasons/lookup.js";
import { explicitSpecializations } from "../reasons/templates.js";
import { bindingsOf, lineage } from "../relatives.js";
import { unseenBy } from "../unseen.js";
import { ambiguous } from "./ambiguity.js";
import * as classes from "./classes.js";
import { deleted } from "./deleted.js";
import { notModelled } from "./limits.js";
import { vexingReason } from "./notes.js";
import { builtByWhom, conversionHint, listPreference, noViable } from "./resolution.js";
import { because, type Wrong } from "./wrong.js";

/** Where the asker should look: the error itself, or their code that led to it. */
function blamed({ span, causedAt }: Problem): Span {
  return causedAt ?? span;
}

export function checkProblem(facts: Facts, problem: Problem): Diagnosis {
  const { fault } = problem;
  const span = blamed(problem);
  if (fault.kind === "unsupported" || fault.kind === "limit")
    return notModelled(facts, fault, span);
  const site = problem.site ?? ("site" in fault ? fault.site : null);
  const userSite = site && (problem.causedAt ? { ...site, span } : site);
  const call = site &&
    userSite && { facts, site, userSite: site.span.line > 0 ? site : userSite, event: null };
  const [what, ...reasons] = whatIsWrong(facts, problem, call);
  const isDeclaration = /override|final/.test(fault.kind);
  const subject =
    isDeclaration || span.line === 0 ? "This" : place(facts, subjectOf(facts, problem, span));
  const headline = `${subject} does not compile: ${withoutInsides(what)}.`;
  return diagnosis("error", span, headline, [...reasons, inside(facts, problem)], site);
}

/** A bare name says too little about where it is. */
function subjectOf(facts: Facts, { site }: Problem, span: Span): Span {
  if (site && contains(site.span, span)) return site.span;
  const line = lineAround(facts, span);
  return /^~?\w*$/.test(textAt(facts, span)) && !/[{}]|;./.test(excerpt(facts, line)) ? line : span;
}

function inside(facts: Facts, { span, causedAt, fault }: Problem): Maybe<Reason> {
  if (!causedAt || span.line === 0 || contains(causedAt, span) || isUnsupported(fault)) return null;
  const instance = facts.program.functions.find(
    (fn) => fn.instance && fn.source && contains(fn.source.node.span, span),
  );
  const [specialized] = instance ? explicitSpecializations(instance) : [];
  if (!specialized)
    return because("ill-formed", [
      `The error is at ${place(facts, span)}, in code that this line makes the compiler generate.`,
    ]);
  return because("specialization", [
    `${capitalize(label(facts, specialized))} is for other types, so the general template is used, and it fails at ${place(facts, span)}.`,
  ]);
}

function lowerFirst(sentence: string): string {
  return sentence.replace(/^[A-Z](?![A-Z+])/, (letter) => letter.toLowerCase()).replace(/\.$/, "");
}

function whatIsWrong(facts: Facts, problem: Problem, call: CallPlace | null): Wrong {
  const { fault, span } = problem;
  const site = call?.site ?? null;
  const qualify =
    (name?: string) =>
    (qualifier: string): Mend[] =>
      name
        ? [
            {
              kind: "qualify",
              span: site?.span ?? span,
              object: site && writtenObject(site),
              name,
              qualifier,
            },
          ]
        : [];
  switch (fault.kind) {
    case "resolution":
      if (!call) break;
      return fault.site.resolution?.outcome === "ambiguous" ? ambiguous(call) : noViable(call);
    case "deleted":
      return deleted(call, facts, fault.fn);
    case "access": {
      const hasRival = site?.resolution?.candidates.some(
        ({ loss, fn }) => loss && fn?.access === "public" && !fn.isImplicit,
      );
      const from = facts.program.functions.find(
        (fn) => fn.owner && !fn.owner.closure && fn.source && contains(fn.source.node.span, span),
      )?.owner;
      const built = isCallable(fault.member) ? fault.member.owner : null;
      return [
        ...classes.inaccessible(facts, fault, from ?? null, hasRival ?? false),
        call && builtByWhom(call, built),
      ];
    }
    case "inaccessible-base":
      return classes.inaccessibleBase(fault);
    case "ambiguous-base":
      return classes.ambiguousBase(fault, span, qualify(site?.lookup?.name));
    case "ambiguous-name":
      return classes.ambiguousName(facts, fault, qualify(fault.lookup.name));
    case "no-member":
      return classes.noMember(facts, fault);
    case "not-visible":
      return notVisible(facts, fault, span);
    case "not-callable":
      return notCallable(facts, fault, problem);
    case "needs-object":
      return [
        `${nameCode(fault.member)} is not static, so it needs an object`,
        because("static-member", ["There is no object of its class here to use it on."]),
      ];
    case "incomplete":
      return incomplete(fault, span);
    case "abstract":
      return classes.abstract(facts, fault);
    case "overrides-nothing":
      return classes.overridesNothing(facts, fault);
    case "bad-override":
      return classes.badOverride(fault);
    case "final-base":
      return [
        `${classCode(fault.derived)} cannot derive from ${classCode(fault.base)}, which is \`final\``,
        because("invalid-override"),
      ];
    case "no-final-overrider":
      return classes.noFinalOverrider(fault);
    case "vexing-parse":
      return [
        `${code(fault.fn.name)} is a function, not an object`,
        vexingReason(facts, fault.fn, true),
      ];
    case "no-conversion":
      return noConversion(facts, fault);
    case "ill-formed":
      return [
        lowerFirst(fault.text),
        fault.rule === "initializer-list"
          ? listPreference(site) || because(fault.rule)
          : because(fault.rule),
        fault.rule !== "initializer-list" && listPreference(site),
      ];
  }
  return ["it breaks a rule of the language", because("ill-formed")];
}

function notVisible(
  facts: Facts,
  { lookup, declaredAt, isLater, isCall }: classes.FaultOf<"not-visible">,
  span: Span,
): Wrong {
  const { name } = lookup;
  const what = `no ${code(name)} is visible here`;
  const member = lookup.skippedBases
    .flatMap(lineage)
    .flatMap((cls) => bindingsOf(cls, name))[0]?.entity;
  if (member) {
    return [
      what,
      because("dependent-base", [skippedBaseSentence(name, member)], {
        mends: [{ kind: "this", span, name }],
      }),
    ];
  }
  const declaration = place(facts, lineAround(facts, declaredAt), declaredAt.line);
  if (isLater) {
    const text = `It is declared further down, by ${declaration}, and a name must be declared above its use.`;
    return [what, because(isCall ? "declared-later" : "undeclared-name", [text])];
  }
  return [
    what,
    because("undeclared-name", [
      `It is declared by ${declaration}, in a scope that lookup does not search from here.`,
    ]),
  ];
}

function notCallable(
  facts: Facts,
  { callee, lookup }: classes.FaultOf<"not-callable">,
  { span, site }: Problem,
): Wrong {
  const what = `${quote(facts, callee.span)} is ${an(typeCode(callee.type))}, which cannot be called`;
  const from = site?.scope ?? lookup?.scope ?? null;
  const [hidden] = lookup
    ? unseenBy(lookup, lookup.namingClass && site?.object ? null : from, span.start, new Set())
    : [];
  if (!lookup || !hidden || hidden.why === "later") return [what, because("callable")];
  const mends = unseenMends(lookup, span, null, hidden);
  return [what, because("name-hiding", [whyUnseen(facts, lookup, site, hidden)], { mends })];
}

function incomplete({ type }: classes.FaultOf<"incomplete">, span: Span): Wrong {
  const definition = classOf(type)?.node;
  const isLater = definition?.members && definition.span.start > span.start;
  const isInside = definition?.members && contains(definition.span, span);
  if (isInside)
    return [
      `${typeCode(type)} is not complete until its closing brace`,
      because("incomplete-type"),
    ];
  const text = `${isLater ? "Its definition comes further down. " : ""}Without the definition, it can be pointed or referred to, but its size, members and bases are unknown.`;
  return [
    `${typeCode(type)} is ${type.kind === "class" ? "only declared at this point" : "an incomplete type"}`,
    because("incomplete-type", [type.kind === "class" && text]),
  ];
}

function noConversion(facts: Facts, { from, to, site }: classes.FaultOf<"no-conversion">): Wrong {
  const have = from.type.kind === "special" ? quote(facts, from.span) : an(typeCode(from.type));
  const what = `${have} does not convert to ${typeCode(to)}`;
  const cls = classOf(withoutReference(to));
  if (site?.resolution?.outcome === "ambiguous")
    return ambiguous({ facts, site, userSite: site, event: null });
  const hint = cls && conversionHint(facts, from.type, cls);
  const isExplicit = site?.resolution?.candidates.find(
    ({ rejection }) => rejection?.kind === "explicit",
  )?.fn;
  const explicit =
    isExplicit &&
    because("user-conversion", [
      `${label(facts, isExplicit)} is \`explicit\`, so it is not used for a conversion that nobody spelled out.`,
    ]);
  return [what, hint || explicit || because("ill-formed")];
}

export function linkError(
  facts: Facts,
  { entity, usedAt, isForVtable }: MissingDefinition,
): Diagnosis {
  const name = entityLabel(facts, entity);
  const headline = `This compiles but does not link: ${name} is declared and never defined.`;
  const use = isForVtable
    ? "A class that is constructed needs a body for every virtual function that is not pure, even one that is never called."
    : usedAt.line > 0 && `${place(facts, usedAt)} needs it.`;
  return diagnosis("error", usedAt.line > 0 ? usedAt : entity.span, headline, [
    because("missing-definition", [use, missingBecause(facts, entity)]),
  ]);
}

function missingBecause(facts: Facts, entity: FunctionEntity | Variable): Maybe<string> {
  if (entity.kind === "variable") {
    return (
      entity.scope.kind === "class" &&
      "A static data member that is not `inline` also needs a definition outside the class."
    );
  }
  if (entity.role === "destructor" && entity.isPure) {
    return "Even a pure virtual destructor needs a body, because each derived destructor calls it.";
  }
  if (entity.isPure)
    return "`= 0` makes a body optional only while nothing calls the function by its qualified name.";
  const twin = entity.scope.names
    .get(entity.name)
    ?.find(
      ({ entity: other }) =>
        other.kind === "function" && other.definition === "written" && !other.usedAt,
    )?.entity;
  return (
    twin &&
    `The body that is given is for ${entityLabel(facts, twin)}, which is a different function.`
  );
}
