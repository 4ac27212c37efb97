/** `__func__` and its relatives. */
import type { Expr } from "../../model/expressions.js";
import { qualifiedName, signature, typeName } from "../../model/names.js";
import type { Span } from "../../syntax/ast.js";
import { assume, type Context } from "../context.js";
import { unsupported } from "../failure.js";
import { textLiteral } from "./literal.js";

export function predefinedName(ctx: Context, name: string, span: Span): Expr | null {
  if (name !== "__func__" && name !== "__FUNCTION__" && name !== "__PRETTY_FUNCTION__") return null;
  const fn = ctx.fn?.entity;
  if (!fn) return unsupported(span, `\`${name}\` outside a function`);
  if (name !== "__PRETTY_FUNCTION__") {
    return textLiteral(qualifiedName(fn).replace(/^(?:[\w() ]+::)+/, ""), span);
  }
  const text = signature(fn);
  // Each compiler has its own way to spell template arguments and library types.
  if (
    /[<#]|std::|lambda/.test(text.replace(/operator<+/, "")) ||
    fn.scope.parent?.kind === "block"
  ) {
    unsupported(span, "`__PRETTY_FUNCTION__` in a template or with library types");
  }
  assume(ctx.unit, "compiler-choice", span, "`__PRETTY_FUNCTION__` is spelled as g++ spells it");
  const lead = fn.isVirtual ? "virtual " : fn.isStatic ? "static " : "";
  const returns = fn.role === "ordinary" ? `${typeName(fn.type.returns)} ` : "";
  return textLiteral(`${lead}${returns}${text}`, span);
}
