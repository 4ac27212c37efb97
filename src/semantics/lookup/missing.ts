/** What it means that lookup found nothing: an error, a gap in our library, or an unknown. */
import { type ClassEntity, isFromLibrary } from "../../model/entities.js";
import type { Expr } from "../../model/expressions.js";
import { subobjectsOf } from "../../model/hierarchy.js";
import { code, qualifiedName } from "../../model/names.js";
import { enclosingClass, foundIn, type Lookup } from "../../model/scope.js";
import { isStandardName } from "../../prelude/library.js";
import { surelyLacks } from "../../prelude/members.js";
import type { DeclaredName, NamePart, Span } from "../../syntax/ast.js";
import { assume, type Context, isFragment } from "../context.js";
import { fail, illFormed, unsupported } from "../failure.js";
import { type Want, wanted } from "./filter.js";
import { libraryBindings, standardNamespace } from "./library.js";
import { lookupMember } from "./member.js";
import type { Qualifier } from "./names.js";
import { isStandardMemberName } from "./standard-members.js";

function declarationsOf(ctx: Context, name: string): DeclaredName[] {
  return ctx.unit.program.syntax.declaredNames.get(name) ?? [];
}

/** Reads `string` as `std::string` where the paste has no `string` of its own. */
export function withStandardFallback(ctx: Context, lookup: Lookup, part: NamePart, want: Want) {
  const { name } = lookup;
  if (
    ctx.scope.isLibrary ||
    isUnsureOf(ctx, name) ||
    declarationsOf(ctx, name).some((one) => one.place !== "local")
  ) {
    return lookup;
  }
  const std = standardNamespace(ctx.unit);
  const bindings = wanted(libraryBindings(std, name), want);
  const isFunction = /^function/.test(bindings[0]?.entity.kind ?? "");
  // A call may yet be found by its arguments, or be a member that the paste leaves out.
  if (bindings.length === 0 || isFunction) return lookup;
  assumeStandard(ctx, part.span);
  return foundIn(name, bindings, std.members);
}

/** After `using namespace boost;` a bare name may be Boost's. Only the commonest are surely `std`'s. */
function isUnsureOf({ unit }: Context, name: string): boolean {
  // Arduino and Windows have their own.
  if (name === "byte") return true;
  return (
    unit.usesUnknownNamespace &&
    !/^(cout|cin|cerr|endl|string|vector|map|\w+_ptr|make_\w+|move|operator.*)$/.test(name)
  );
}

function assumeStandard(ctx: Context, span: Span): void {
  assume(ctx.unit, "missing-std", span, "`std::` before the standard library's names");
}

/** The same for a function, once argument-dependent lookup has found nothing either. */
export function standardFunctions(ctx: Context, lookup: Lookup, span: Span): Lookup {
  const { name } = lookup;
  const isOwn = declarationsOf(ctx, name).some((one) => one.place !== "local");
  if (
    isOwn ||
    inSkippedBase(lookup) ||
    isUnsureOf(ctx, name) ||
    lookup.isOpen ||
    ctx.scope.isLibrary ||
    ctx.unit.isProbing
  )
    return lookup;
  const std = standardNamespace(ctx.unit);
  const bindings = libraryBindings(std, name);
  if (bindings.length === 0) return lookup;
  if (!(ctx.unit.usesLiterals && name.startsWith("operator"))) assumeStandard(ctx, span);
  return foundIn(name, bindings, std.members);
}

/** Returns only if the name is unknown. */
export function missingName(
  ctx: Context,
  lookup: Lookup,
  qualifier: Qualifier,
  part: NamePart,
  isCall: boolean,
): void {
  const { name } = lookup;
  const { span } = part;
  if (qualifier?.kind === "unknown") return;
  if (qualifier?.kind === "class") {
    missingMember(ctx, lookup, qualifier.entity, span, null);
    return;
  }
  if (qualifier?.kind === "enum") {
    illFormed(span, `${code(qualifier.entity.name)} has no enumerator ${code(name)}.`);
  }
  if (qualifier?.kind === "namespace" && qualifier.library && qualifier.parent) {
    unsupported(span, code(`${qualifiedName(qualifier)}::${name}`));
  }
  if (ctx.scope.isLibrary) illFormed(span, `${code(name)} is not declared.`);
  const declared = relevantDeclaration(ctx, lookup, span);
  const base =
    declared || lookup.isOpen
      ? null
      : lookup.skippedBases.find((one) => lookupMember(one, name).bindings.length > 0);
  const baseAt =
    base && enclosingClass(ctx.scope)?.bases.find(({ entity }) => entity === base)?.span;
  if (baseAt && !isFragment(ctx.unit))
    fail({ kind: "not-visible", lookup, declaredAt: baseAt, isLater: false, isCall }, span);
  const isStandard =
    (isStandardName(name) && !isUnsureOf(ctx, name) && !looksLikeVariable(ctx, part, isCall)) ||
    name.startsWith("__");
  if (isStandard && !lookup.isOpen && declared?.place !== "namespace") {
    if (!inSkippedBase(lookup)) unsupported(span, code(name));
  }
  if (declared && !lookup.isOpen && !(ctx.unit.usesUnknownNamespace && !qualifier)) {
    const isLater = declared.span.start > span.start;
    fail({ kind: "not-visible", lookup, declaredAt: declared.span, isLater, isCall }, span);
  }
  // A template may ask whether a function exists. Any other name it simply expects.
  if (ctx.unit.isProbing && isCall && !lookup.isOpen && !isFragment(ctx.unit))
    illFormed(span, `${code(name)} is not declared.`);
  noteUnknown(ctx, name, span);
}

/** A plain word that is neither called nor used as a type, in a paste that may not declare it. */
function looksLikeVariable({ unit }: Context, { text, span }: NamePart, isCall: boolean): boolean {
  const isFollowedByName = /^[\s*&]*[\w:<]/.test(unit.program.code.slice(span.end, span.end + 20));
  return !isCall && isFragment(unit) && /^[a-z]+\d?$/.test(text) && !isFollowedByName;
}

function inSkippedBase({ skippedBases, name }: Lookup): boolean {
  return skippedBases.some((base) => lookupMember(base, name).bindings.length > 0);
}

/** The declaration that the user must have meant. A fragment's loose parts mean little. */
function relevantDeclaration(ctx: Context, lookup: Lookup, span: Span): DeclaredName | undefined {
  const all = declarationsOf(ctx, lookup.name);
  const nonLocal = all.filter((one) => one.place !== "local");
  const candidates = nonLocal.length > 0 || isFragment(ctx.unit) ? nonLocal : all;
  const isLoose = ctx.unit.program.syntax.entry === "gathered" && !enclosingClass(ctx.scope);
  if (isLoose && candidates.every((one) => one.place === "class")) return undefined;
  return candidates.findLast((one) => one.span.start < span.start) ?? candidates[0];
}

export function noteUnknown(ctx: Context, name: string, span: Span): void {
  const { unknownNames } = ctx.unit.program;
  if (span.line > 0 && !unknownNames.has(name)) unknownNames.set(name, span);
}

/** Returns only if the member is unknown. */
export function missingMember(
  ctx: Context,
  lookup: Lookup,
  owner: ClassEntity,
  span: Span,
  object: Expr | null,
): void {
  const { name } = lookup;
  if (lookup.isOpen) {
    noteUnknown(ctx, name, span);
    return;
  }
  const library = subobjectsOf(owner).filter(({ cls }) => isFromLibrary(cls));
  const mayBeUnmodelled =
    isStandardMemberName(name) && library.some((one) => !one.cls.isFullyModelled);
  // A bare `list` or `string` that was only taken for the library's may be another class.
  const isKnownAbsent = surelyLacks(owner.name, name) && !isFragment(ctx.unit);
  const isLibrarysOwn = isFromLibrary(owner) && !ctx.unit.isProbing && !isKnownAbsent;
  if ((mayBeUnmodelled || isLibrarysOwn) && !ctx.scope.isLibrary) {
    unsupported(span, code(`${qualifiedName(library[0]?.cls ?? owner)}::${name}`));
  }
  fail({ kind: "no-member", name, owner, object }, span);
}
