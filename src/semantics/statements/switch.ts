/** `switch` [stmt.switch]. */
import { isIntegerLike, representation, wrap } from "../../model/arithmetic.js";
import type { Stmt } from "../../model/code.js";
import type { Expr } from "../../model/expressions.js";
import type { Expression, Statement } from "../../syntax/ast.js";
import { constantValue, integerOperand } from "../constants.js";
import { type Context, inBlock, unevaluated } from "../context.js";
import { promoted } from "../conversions/apply.js";
import { checkExpression } from "../expressions/expression.js";
import { illFormed, unsupported } from "../failure.js";
import { copyInitialize } from "../initialization/initialize.js";
import { checkTest, withInit } from "./control.js";
import { initializedIn } from "./jumps.js";
import { checkStatement } from "./statement.js";

function switchValue(ctx: Context, value: Expr): Expr {
  const operand = integerOperand(ctx, value);
  return isIntegerLike(operand.type) ? promoted(operand) : operand;
}

export function checkSwitch(ctx: Context, node: Statement & { kind: "switch" }): Stmt {
  const { span, body } = node;
  return withInit(ctx, node.init, span, () => {
    const test = checkTest(ctx, node.condition, switchValue);
    const inner = inBlock(ctx);
    const statements: Stmt[] = [];
    const cases = new Map<bigint | null, number>();
    for (const one of body.kind === "block" ? body.statements : [body]) {
      if (one.kind !== "case") {
        statements.push(checkStatement(inner, one));
        continue;
      }
      const value = one.value && caseValue(unevaluated(inner), one.value, test.value, cases.size);
      if (cases.has(value)) illFormed(one.span, "This label is in the `switch` twice.");
      if (initializedIn(statements))
        illFormed(one.span, "A jump to this label would skip a variable's initialization.");
      cases.set(value, statements.length);
    }
    return {
      kind: "switch",
      span,
      test,
      cases,
      body: { kind: "block", span: body.span, statements, isScope: true },
    };
  });
}

function caseValue(ctx: Context, node: Expression, tested: Expr, position: number): bigint {
  const written = checkExpression(ctx, node);
  const info = representation(tested.type);
  const value = constantValue(
    ctx,
    info ? copyInitialize(ctx, tested.type, written, "condition") : integerOperand(ctx, written),
  );
  if (typeof value === "bigint") return info ? wrap(value, info) : value;
  // Unknown labels for an unknown value only have to differ from each other.
  if (tested.type.kind === "unknown") return BigInt(1_000_000 + position);
  return unsupported(node.span, "a `case` whose value the paste does not show");
}
