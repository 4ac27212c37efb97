/** Turns a mend into the smallest edit of the user's own text. */

import type { FunctionEntity, Variable } from "../../model/entities.js";
import { sameUnqualified } from "../../model/equality.js";
import { code, qualifiedName, typeName } from "../../model/names.js";
import { withoutReference } from "../../model/types.js";
import type { Span } from "../../syntax/ast.js";
import { type Facts, textAt } from "../facts.js";
import { parameterAt } from "../losses.js";
import { candidateLabel, classCode, nameCode } from "../naming.js";
import {
  addConst,
  addVirtual,
  bringIn,
  declarationsOf,
  matchSignature,
  publicBase,
  relaxBase,
  shareBase,
  virtualDestructor,
} from "./declarations.js";
import { type Edit, insert } from "./edits.js";
import type { Mend } from "./mend.js";
import { type MendOf, type Proposal, proposal } from "./proposal.js";
import { takeReference } from "./references.js";

export function propose(facts: Facts, mend: Mend): Proposal | null {
  switch (mend.kind) {
    case "both": {
      const [first, second] = mend.mends.map((one) => propose(facts, one));
      if (!first || !second) return null;
      const also = second.text.replace(/^If you meant .*? to override .*?`, /, "Also ");
      return { text: `${first.text} ${also}`, edits: [...first.edits, ...second.edits] };
    }
    case "virtual":
      return proposal(
        `If you meant ${nameCode(mend.meant)} to be an override, make ${nameCode(mend.fn)} \`virtual\`.`,
        [addVirtual(facts, mend.fn)],
      );
    case "virtual-destructor":
      return proposal(`Give ${classCode(mend.cls)} a virtual destructor.`, [
        virtualDestructor(facts, mend.cls),
      ]);
    case "using":
      return bringIn(facts, mend);
    case "this":
      return proposal(
        `If you meant the base's ${code(mend.name)}, write ${code(`this->${mend.name}`)}, which is looked up once the base is known.`,
        [beforeName(facts, mend.span, null, mend.name, "this->")],
      );
    case "match":
      return matchSignature(facts, mend);
    case "relax-base":
      return relaxBase(facts, mend);
    case "const":
      return proposal(
        `${nameCode(mend.fn)} does not change its object, so mark it \`const\`.`,
        declarationsOf(mend.fn).map(addConst),
      );
    case "reference":
      return takeReference(facts, mend);
    case "rethrow":
      return proposal("If you meant to pass the same exception on, write a bare `throw;`.", [
        { ...mend.span, text: "throw" },
      ]);
    case "qualify":
      return proposal(`If you meant ${code(mend.qualifier + mend.name)}, call it by that name.`, [
        beforeName(facts, mend.span, mend.object, mend.name, mend.qualifier),
      ]);
    case "cast":
      return castArguments(facts, mend);
    case "cast-base":
      return castToBase(facts, mend);
    case "braces":
      return braces(facts, mend.entity, mend.span);
    case "public-base":
      return proposal(
        `If you meant ${classCode(mend.derived)} to be usable as ${classCode(mend.base)}, inherit with \`public\`.`,
        [publicBase(facts, mend)],
      );
    case "share-base":
      return shareBase(mend);
  }
}

function beforeName(
  facts: Facts,
  span: Span,
  object: Span | null,
  name: string,
  prefix: string,
): Edit | null {
  if (!/^\w+$/.test(name)) return null;
  const start = object ? object.end : span.start;
  const found = facts.program.code
    .slice(start, span.end)
    .search(new RegExp(`(?<![\\w:])${name}\\b`));
  return found < 0 ? null : insert(start + found, prefix);
}

function castTo(type: string, span: Span): Edit[] {
  return [insert(span.start, `static_cast<${type}>(`), insert(span.end, ")")];
}

function castArguments(facts: Facts, { site, candidate }: MendOf<"cast">): Proposal | null {
  const edits = site.args.flatMap((arg, i) => {
    const conversion = candidate.conversions[i];
    const parameter = parameterAt(site, candidate, i);
    if (!parameter || (conversion?.kind === "standard" && conversion.step === "identity"))
      return [];
    const isBase =
      conversion?.kind === "standard" &&
      conversion.step === "derivedToBase" &&
      parameter.kind === "reference";
    const type = isBase ? parameter : { ...withoutReference(parameter), cv: 0 };
    return arg.kind === "braced" || sameUnqualified(arg.type, type)
      ? []
      : castTo(typeName(type), arg.span);
  });
  const meant = `If you meant ${candidateLabel(facts, candidate)}`;
  if (edits.length > 0) return proposal(`${meant}, cast to the type that it takes.`, edits);
  const { fn } = candidate;
  const name = site.lookup?.name;
  if (!fn || !name || fn.owner || site.form !== "call") return null;
  const isRival = (other: { fn: FunctionEntity | null }): boolean =>
    other.fn !== fn && other.fn?.scope === fn.scope;
  if (!site.resolution?.tied.some(isRival)) {
    const qualifier = qualifiedName(fn).slice(0, -name.length) || "::";
    return propose(facts, { kind: "qualify", span: site.span, object: null, name, qualifier });
  }
  const at = site.span.start;
  if (fn.instance || !textAt(facts, site.span).startsWith(`${name}(`)) return null;
  const pointer = typeName({ kind: "pointer", to: fn.type, cv: 0 });
  const isShort = fn.type.parameters.length > site.args.length;
  return isShort
    ? null
    : proposal(
        `${meant}, pick it with a cast.`,
        castTo(pointer, { ...site.span, end: at + name.length }),
      );
}

function castToBase(facts: Facts, { span, via }: MendOf<"cast-base">): Proposal | null {
  const text = textAt(facts, span);
  const found = /^(&?)\w+$|^(new )/.exec(text);
  if (!found) return null;
  const type = `${qualifiedName(via, true)}${found[1] || found[2] ? "*" : "&"}`;
  return proposal(
    `If you meant the part inside ${classCode(via)}, cast to that first.`,
    castTo(type, span),
  );
}

function braces(facts: Facts, entity: FunctionEntity | Variable, span: Span): Proposal | null {
  if (entity.kind === "variable") {
    const open = textAt(facts, span).indexOf("(");
    const text = `If you meant to pass ${code(entity.name)} to a constructor, give the new object a name.`;
    return proposal(text, [
      open < 0
        ? null
        : insert(
            span.start + open,
            facts.program.syntax.declaredNames.has("guard") ? " guard2" : " guard",
          ),
    ]);
  }
  const parentheses = entity.declaration?.node.type.parameterSpan;
  if (!parentheses) return null;
  const { start, end } = parentheses;
  return proposal(`To make ${code(entity.name)} an object, use braces.`, [
    { start, end: start + 1, text: "{" },
    { start: end - 1, end, text: "}" },
  ]);
}
