/** Where a template must say `typename` or `template` [temp.res.general], [temp.names]. */
import type { ClassEntity } from "../../model/entities.js";
import type { Expr } from "../../model/expressions.js";
import { code } from "../../model/names.js";
import type { Scope } from "../../model/scope.js";
import type { MemberExpression, TypeNode } from "../../syntax/ast.js";
import type { Context } from "../context.js";
import { illFormed } from "../failure.js";
import { resolveQualifier } from "../lookup/names.js";
import { lookupUnqualified } from "../lookup/unqualified.js";

/** The class that is being defined, or one inside it [temp.dep.type]. */
function isCurrentInstantiation(ctx: Context, cls: ClassEntity): boolean {
  for (let scope: Scope | null = ctx.scope; scope; scope = scope.parent) {
    if (scope.owner === cls || scope === cls.scope) {
      if (scope.kind !== "namespace") return true;
    }
  }
  return cls.scope.owner?.kind === "class" && isCurrentInstantiation(ctx, cls.scope.owner);
}

/** For the type of a local variable. */
export function requireTypename(ctx: Context, written: TypeNode): void {
  let node = written;
  while ("inner" in node) node = node.inner;
  if (!ctx.scope.isTemplated || node.span.line === 0 || node.kind !== "named") return;
  if (node.keyword || node.name.qualifiers.length === 0) return;
  const { touched } = ctx.unit;
  const qualifier = resolveQualifier(ctx, node.name);
  if (
    ctx.unit.touched === touched ||
    qualifier?.kind !== "class" ||
    isCurrentInstantiation(ctx, qualifier.entity)
  )
    return;
  const { start, end } = node.span;
  const text = `${code(ctx.unit.program.code.slice(start, end))} depends on a template parameter, so it is read as a value unless \`typename\` stands before it.`;
  illFormed(node.span, text, "dependent-name");
}

/** For `x.get<0>()`, where the type of `x` is a template parameter's. */
export function requireTemplateKeyword(ctx: Context, object: Expr, node: MemberExpression): void {
  const { last, qualifiers } = node.name;
  if (!last.templateArguments || last.saysTemplate || qualifiers.length > 0 || last.span.line === 0)
    return;
  if (
    node.object.kind !== "name" ||
    object.type.kind !== "class" ||
    isCurrentInstantiation(ctx, object.type.entity)
  )
    return;
  const variable = lookupUnqualified(ctx, node.object.name.last.text).bindings[0]?.entity;
  if (variable?.kind !== "variable" || !variable.isParameter || !variable.isDependent) return;
  // Any template of that name in sight makes `<` open a list of arguments.
  if (lookupUnqualified(ctx, last.text).bindings.length > 0) return;
  const text = `The object's type depends on a template parameter, so the \`<\` after ${code(last.text)} is read as less-than unless \`template\` stands before the name.`;
  illFormed(last.span, text, "dependent-name");
}
