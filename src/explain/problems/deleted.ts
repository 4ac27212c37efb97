import type { ClassEntity, FunctionEntity } from "../../model/entities.js";
import { CONSTRUCTOR } from "../../model/scope.js";
import type { Facts } from "../facts.js";
import { isUsersCandidate, whyLost } from "../losses.js";
import { classCode, isUsers, label } from "../naming.js";
import { bare, isSpelled, operandName } from "../operands.js";
import { an, capitalize } from "../prose.js";
import type { CallPlace, Maybe, Reason } from "../reason.js";
import { declaredSpecial, SPECIAL_NAMES } from "../reasons/copies.js";
import { virtualBaseSentence } from "../reasons/lifetime.js";
import { ownFunctions } from "../relatives.js";
import { because, type Wrong } from "./wrong.js";

export function deleted(call: CallPlace | null, facts: Facts, fn: FunctionEntity): Wrong {
  const { owner, special } = fn;
  const site = call?.site;
  if (
    owner &&
    special &&
    (fn.isImplicit || !isUsers(fn) || fn.declaration?.node.equals === "default")
  ) {
    const what = `it needs the ${SPECIAL_NAMES[special]} of ${classCode(owner)}, which is deleted`;
    return [what, ...whyDeleted(owner, fn), copyAdvice(call, fn)];
  }
  const other = site?.resolution?.candidates.find(
    (one) => one.loss && isUsersCandidate(one) && one.fn?.definition !== "deleted",
  );
  const defeat = call && other && whyLost(call, other);
  const isTemplate = fn.instance && other?.fn && !other.fn.instance;
  return [
    `its best match, ${label(facts, fn)}, is deleted`,
    because("deleted-function", [
      "A deleted function still takes part in overload resolution, and it is an error only when it wins.",
    ]),
    defeat &&
      because((isTemplate && "template-vs-function") || defeat.rule || "conversion-rank", [
        defeat.sentence,
      ]),
    copyAdvice(call, fn),
  ];
}

function copyAdvice(call: CallPlace | null, fn: FunctionEntity): Maybe<Reason> {
  const { special, owner } = fn;
  const index = (call?.site.args.length ?? 0) - 1;
  const isCopy = special === "copy" || special === "copyAssign";
  const source = call?.site.args[index];
  if (!call || !isCopy || !isSpelled(call) || source?.category !== "lvalue" || !owner) return null;
  if (isUsers(fn) && !declaredSpecial(owner, special === "copy" ? "move" : "moveAssign"))
    return null;
  // A range-for's element has the place of the whole range.
  const what =
    bare(source).kind === "variable" ? capitalize(operandName(call, index)) : "The source";
  return because("copy-move", [
    `${what} is not a temporary, so it would be copied. Use a reference, or hand it over with \`std::move\`.`,
  ]);
}

function whyDeleted(cls: ClassEntity, fn: FunctionEntity): Maybe<Reason>[] {
  const name = classCode(cls);
  if (!isUsers(fn)) {
    return [
      because("deleted-function", [
        cls.name === "unique_ptr" &&
          "A `std::unique_ptr` is the only owner of its object, so it can be moved but not copied.",
      ]),
    ];
  }
  const isCopy = fn.special === "copy" || fn.special === "copyAssign";
  const mover =
    isCopy && (["move", "moveAssign"] as const).find((special) => declaredSpecial(cls, special));
  if (mover)
    return [
      because("deleted-function", [
        `${name} declares a ${SPECIAL_NAMES[mover]}, and that makes the compiler delete its copy operations.`,
      ]),
    ];
  const part = fn.whyDeleted?.kind === "deleted" ? fn.whyDeleted.fn : null;
  const general = because("deleted-function", [
    part?.owner && part.special
      ? `${name} holds ${an(classCode(part.owner))}, whose ${SPECIAL_NAMES[part.special]} is deleted.`
      : `The compiler deletes it when it cannot do the same for every base and member of ${name}.`,
  ]);
  if (fn.special !== "default") return [general];
  for (const base of [...cls.virtualBases, ...cls.bases.map(({ entity }) => entity)]) {
    const constructors = ownFunctions(base, CONSTRUCTOR);
    const usable = constructors.find(
      (one) => one.kind === "function" && one.parameters.every(({ defaultValue }) => defaultValue),
    );
    const isPrivate = usable?.access === "private" && !base.befriendedBy.includes(cls);
    if (constructors.length === 0 || (usable && !isPrivate)) continue;
    const isIndirect = !cls.bases.some(({ entity }) => entity === base);
    return [
      isIndirect && because("virtual-base", [virtualBaseSentence(classCode(base), name)]),
      isPrivate
        ? because("access", [
            `The default constructor of ${classCode(base)} is private, so ${name} cannot call it.`,
          ])
        : because("deleted-function", [`Its base ${classCode(base)} has no default constructor.`]),
    ];
  }
  return [general];
}
