/** A declared type that its initializer completes [dcl.type.auto.deduct], [dcl.type.class.deduct]. */
import { quoteType } from "../../model/names.js";
import { addCv, hasAuto, type Type } from "../../model/types.js";
import type { Initializer, Span } from "../../syntax/ast.js";
import type { Context } from "../context.js";
import { illFormed } from "../failure.js";
import type { CheckedInitializer } from "../initialization/initialize.js";
import { deduceClassArguments } from "../templates/class-deduction.js";
import { deduceAuto } from "../types/decltype.js";

export function deduceDeclaredType(
  ctx: Context,
  declared: Type,
  init: CheckedInitializer,
  node: Initializer | null,
  span: Span,
): Type {
  if (!hasAuto(declared)) return declared;
  if (declared.kind === "auto" && declared.template) {
    return addCv(deduceClassArguments(ctx, declared.template, init, span), declared.cv);
  }
  const [first] = init.args;
  const sources = init.form === "braces" && first?.kind === "braced" ? first.items : init.args;
  const [source] = sources;
  if (!source || sources.length > 1) {
    return illFormed(span, `${quoteType(declared)} is deduced from exactly one value.`);
  }
  const written = node?.form === "parens" ? node.values[0] : node?.value;
  return deduceAuto(ctx, declared, source, written ?? null);
}
