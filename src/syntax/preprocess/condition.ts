/** The condition of `#if` [cpp.cond]. */
import type { BinaryExpression, Expression } from "../ast.js";
import { afterGroup, Source } from "../brackets.js";
import { normalize } from "../normalize.js";
import { readExpression } from "../phrases/expressions.js";
import { Reader } from "../phrases/reader.js";
import { Scopes } from "../phrases/scopes.js";
import { isWord, type Token, textAt, tokenAt } from "../token.js";
import type { Macros } from "./macros.js";
import { PREDEFINED } from "./predefined.js";

/** Every value here is an `intmax_t` or a `uintmax_t`. */
interface Value {
  value: bigint;
  unsigned: boolean;
}

/** Null if the condition cannot be worked out. */
export function evaluateCondition(line: Token[], macros: Macros): boolean | null {
  const tokens = macros.expand(answerQueries(line, macros)).map((token) => {
    if (!isWord(token)) return token;
    if (token.text.startsWith("__cpp_")) return tokenAt(token, "number", "202302L");
    return tokenAt(token, "number", token.text === "true" ? "1" : "0");
  });
  const reader = new Reader(new Source(normalize(tokens)), new Scopes(() => false), null);
  const expression = reader.attempt(readExpression);
  const result = expression && reader.atEnd() ? evaluate(expression) : null;
  return result && result.value !== 0n;
}

/** Replaces `defined X` and `__has_include(…)`. Only the standard's headers are taken to exist. */
function answerQueries(line: Token[], macros: Macros): Token[] {
  const result: Token[] = [];
  for (let i = 0, token = line[0]; token; token = line[i]) {
    const hasGroup = textAt(line, i + 1) === "(";
    let answer: boolean | null = null;
    if (token.text === "defined") answer = macros.isDefined(textAt(line, i + (hasGroup ? 2 : 1)));
    else if (token.text === "__has_include") answer = textAt(line, i + 4) === ">";
    else if (token.text === "__has_cpp_attribute") answer = textAt(line, i + 3) === ")";
    else if (token.text === "__has_builtin" && PREDEFINED.has(textAt(line, i + 2))) answer = true;
    result.push(answer === null ? token : tokenAt(token, "number", answer ? "1" : "0"));
    if (answer === null) i++;
    else i = hasGroup ? afterGroup(line, i + 1) : i + 2;
  }
  return result;
}

function wrap(value: bigint, unsigned: boolean): Value {
  return { value: unsigned ? BigInt.asUintN(64, value) : BigInt.asIntN(64, value), unsigned };
}

function truth(holds: boolean): Value {
  return wrap(holds ? 1n : 0n, false);
}

function evaluate(expression: Expression): Value | null {
  switch (expression.kind) {
    case "literal":
      if (expression.form !== "integer" && expression.form !== "character") return null;
      return wrap(expression.value, expression.type.startsWith("unsigned"));
    case "parenthesized":
      return evaluate(expression.inner);
    case "conditional": {
      const test = evaluate(expression.test);
      return test && evaluate(test.value ? expression.whenTrue : expression.whenFalse);
    }
    case "unary": {
      const operand = evaluate(expression.operand);
      if (!operand || expression.operator === "+") return operand;
      if (expression.operator === "!") return truth(operand.value === 0n);
      if (expression.operator === "-") return wrap(-operand.value, operand.unsigned);
      return expression.operator === "~" ? wrap(~operand.value, operand.unsigned) : null;
    }
    case "binary":
      return evaluateBinary(expression);
    default:
      return null;
  }
}

const OPERATIONS: Record<string, (a: bigint, b: bigint) => bigint | boolean | null> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => (b ? a / b : null),
  "%": (a, b) => (b ? a % b : null),
  "&": (a, b) => a & b,
  "|": (a, b) => a | b,
  "^": (a, b) => a ^ b,
  "<<": (a, b) => (b >= 0n && b < 64n ? a << b : null),
  ">>": (a, b) => (b >= 0n && b < 64n ? a >> b : null),
  "==": (a, b) => a === b,
  "!=": (a, b) => a !== b,
  "<": (a, b) => a < b,
  ">": (a, b) => a > b,
  "<=": (a, b) => a <= b,
  ">=": (a, b) => a >= b,
  "&&": (_, b) => b !== 0n,
  "||": (_, b) => b !== 0n,
};

function evaluateBinary({ operator, left, right }: BinaryExpression): Value | null {
  const a = evaluate(left);
  if (!a) return null;
  if (operator === "&&" && a.value === 0n) return truth(false);
  if (operator === "||" && a.value !== 0n) return truth(true);
  const b = evaluate(right);
  if (!b) return null;
  const unsigned = a.unsigned || (b.unsigned && operator !== "<<" && operator !== ">>");
  const result = OPERATIONS[operator]?.(
    wrap(a.value, unsigned).value,
    wrap(b.value, unsigned).value,
  );
  if (typeof result === "boolean") return truth(result);
  return typeof result === "bigint" ? wrap(result, unsigned) : null;
}
