/** `typedef` and `using` [dcl.typedef]. */
import { sameType } from "../../model/equality.js";
import { code } from "../../model/names.js";
import { declarationScope } from "../../model/scope.js";
import { hasAuto, hasUnknown } from "../../model/types.js";
import type { Access, AliasDeclaration } from "../../syntax/ast.js";
import { bind, type Context } from "../context.js";
import { illFormed } from "../failure.js";
import { resolveType } from "../types/resolve.js";
import { requireUnused } from "./home.js";

export function declareAlias(ctx: Context, node: AliasDeclaration, access: Access): void {
  const { unit } = ctx;
  const { text: name, span } = node.name;
  const home = declarationScope(ctx.scope);
  const { touched } = unit;
  const type = resolveType(ctx, node.type);
  if (hasAuto(type)) illFormed(span, `The type that ${code(name)} stands for must be written out.`);
  const known = home.names.get(name)?.[0]?.entity;
  if (known?.kind === "alias" || known?.kind === "class" || known?.kind === "enum") {
    if (sameType(known.type, type) || hasUnknown(type)) return;
    illFormed(span, `${code(name)} already names another type.`);
  }
  requireUnused(home, name, span);
  const isDependent = unit.touched !== touched;
  bind(unit, home, name, { kind: "alias", name, span, scope: home, type, isDependent }, access);
}
