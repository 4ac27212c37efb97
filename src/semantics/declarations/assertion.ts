/** `static_assert` [dcl.pre]. */
import { code } from "../../model/names.js";
import type { Declaration } from "../../syntax/ast.js";
import { constantCondition } from "../constants.js";
import { type Context, unevaluated } from "../context.js";
import { checkExpression } from "../expressions/expression.js";
import { illFormed, unsupported } from "../failure.js";

export function checkAssertion(ctx: Context, node: Declaration & { kind: "staticAssert" }): void {
  const { condition, message, span } = node;
  const inner = unevaluated(ctx);
  if (constantCondition(inner, checkExpression(inner, condition)) !== false) return;
  // The library asserts what it does not model.
  if (ctx.scope.isLibrary) unsupported(span, message ?? "this use of the standard library");
  // Outside a template it checks the author's own belief, which is likelier right than ours.
  if (!ctx.scope.isTemplated) unsupported(span, "a `static_assert` that seems to fail");
  const why = message ? `: ${code(message.slice(0, 200))}` : "";
  illFormed(span, `The \`static_assert\` fails${why}.`, "constraint");
}
