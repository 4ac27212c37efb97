/** `.*` and `->*` [expr.mptr.oper]. */
import { type Expr, wrapExpr } from "../../model/expressions.js";
import { isSameOrDerived } from "../../model/hierarchy.js";
import { code, quoteType } from "../../model/names.js";
import { addCv, CONST, classOf, coversCv } from "../../model/types.js";
import type { Span } from "../../syntax/ast.js";
import { isComplete } from "../classes/complete.js";
import type { Context } from "../context.js";
import { toBase, toRvalue } from "../conversions/apply.js";
import { illFormed } from "../failure.js";
import { materialize } from "../initialization/temporary.js";
import { settle } from "./expression.js";
import { unknownValue } from "./unknown.js";

export function accessByPointer(
  ctx: Context,
  operator: ".*" | "->*",
  left: Expr,
  right: Expr,
  span: Span,
): Expr {
  const pointer = toRvalue(settle(ctx, right));
  const holder = operator === ".*" ? left : toRvalue(left);
  const isThrough = operator === "->*" && holder.type.kind === "pointer";
  const object =
    isThrough && holder.type.kind === "pointer"
      ? wrapExpr("deref", holder, holder.type.to, "lvalue")
      : holder;
  const { type } = pointer;
  if (type.kind === "unknown" || object.type.kind === "unknown")
    return unknownValue(ctx, span, [left, pointer], false);
  const [cls, owner] = [
    classOf(object.type),
    type.kind === "memberPointer" ? classOf(type.owner) : null,
  ];
  if (cls) isComplete(ctx.unit, cls);
  const fits = cls && owner && isSameOrDerived(cls, owner) && (isThrough || operator === ".*");
  if (type.kind !== "memberPointer" || !fits) {
    const text = `${code(operator)} cannot apply ${quoteType(type)} to ${quoteType(left.type)}.`;
    return illFormed(span, text, "member-pointer");
  }
  const { to } = type;
  if (to.kind === "function") {
    const isLvalue = object.category === "lvalue";
    const fitsCategory =
      to.ref === "&&" ? !isLvalue : to.ref === "" || isLvalue || to.thisCv === CONST;
    if (!coversCv(to.thisCv, object.type.cv) || !fitsCategory) {
      illFormed(
        span,
        `${quoteType(type)} cannot be called on this ${quoteType(object.type)}.`,
        "member-pointer",
      );
    }
  }
  const base = toBase(ctx, materialize(ctx, object), owner);
  return {
    kind: "memberAccess",
    type: addCv(to, object.type.cv),
    category: base.category,
    span,
    object: base,
    pointer,
  };
}
