/** Statements that hold no other statement, and conditions [stmt.ambig]. */
import type { Condition, Declaration, Expression, RangeForStatement, Statement } from "../ast.js";
import { setOf } from "../token.js";
import { declareAll, readBinding, readDeclaration, startsDeclaration } from "./declarations.js";
import { leadingName, readDeclarator } from "./declarators.js";
import { readBraced, readExpression, readInitializer } from "./expressions.js";
import { readIdentifier } from "./names.js";
import { omittedByComment, readPseudoCode } from "./omissions.js";
import type { Reader } from "./reader.js";
import type { Place } from "./scopes.js";
import { readSpecifiers } from "./types.js";

const LOCAL = { place: "local", isTemplate: false } as const;
const MAY_FOLLOW_TYPE_NAME = setOf(":: < ( * & &&");

/** A quick look that spares most expressions a failed reading as a declaration. */
function mayDeclare(r: Reader, place: Place): boolean {
  if (r.token.kind !== "name") {
    return startsDeclaration(r) || (place !== "local" && (r.at("~") || r.at("operator")));
  }
  let ahead = 1;
  while (r.peek(ahead).text === "::" && r.peek(ahead + 1).kind === "name") ahead += 2;
  const next = r.peek(ahead);
  return next.kind !== "punctuator" || MAY_FOLLOW_TYPE_NAME.has(next.text);
}

/** Reads as much as makes a statement; the caller checks that this reaches the end. */
export function readSimpleStatement(r: Reader, place: Place): Statement {
  const start = r.position;
  if (r.atEnd()) return { kind: "empty", span: r.span(start, start + 1) };
  const jump = r.token.kind === "keyword" ? readJump(r) : null;
  if (jump) return jump;
  const site = { place, isTemplate: false };
  const mayBeDeclaration = place === "class" || mayDeclare(r, place);
  const declarations = mayBeDeclaration ? r.attempt(() => readDeclaration(r, site)) : null;
  if (!declarations) {
    if (place === "class") r.fail();
    return { kind: "expression", expression: readExpression(r), span: r.span(start) };
  }
  const end = r.position;
  const name = place === "class" ? null : ambiguousName(r, declarations, start);
  let expression: Expression | null = null;
  if (name || end < r.limit) {
    r.rewind(start);
    expression = place === "class" ? null : r.attempt(readExpression);
    const goesFurther = r.position > end;
    if (r.position < end) expression = null;
    if (expression && (goesFurther || (name && r.scopes.isSurelyValue(name)))) {
      return { kind: "expression", expression, span: r.span(start) };
    }
    r.position = end;
  }
  const span = r.span(start);
  if (!name || !expression) {
    declareAll(r, declarations, site);
    return { kind: "declarations", declarations, span };
  }
  // With no type in sight, `f(x);` is far likelier a call and `T * x;` a declaration.
  const likelyDeclares = r.scopes.mayBeType(name) || !isCallShaped(r, start);
  if (likelyDeclares) declareAll(r, declarations, site);
  if (place === "local") return { kind: "ambiguous", name, declarations, expression, span };
  return likelyDeclares
    ? { kind: "declarations", declarations, span }
    : { kind: "expression", expression, span };
}

function isCallShaped(r: Reader, start: number): boolean {
  const { position } = r;
  r.rewind(start);
  const isCall = r.attempt(() => readSpecifiers(r, null)) !== null && r.at("(");
  r.position = position;
  return isCall;
}

/** The name of the type, if these declarations could be an expression too. */
function ambiguousName(r: Reader, [first]: Declaration[], start: number) {
  if (first?.kind !== "variable" && (first?.kind !== "function" || first.body)) return null;
  const startsWithName = r.source.isName(start) || r.source.text(start) === "::";
  return startsWithName && !r.source.isName(start + 1) ? leadingName(first.type) : null;
}

function readJump(r: Reader): Statement | null {
  const start = r.position;
  if (r.accept("break")) return { kind: "break", span: r.span(start) };
  if (r.accept("continue")) return { kind: "continue", span: r.span(start) };
  if (r.accept("goto")) return { kind: "goto", name: readIdentifier(r).text, span: r.span(start) };
  if (!r.accept("return")) return null;
  const comment = r.atEnd() && r.scopes.returnsValue() ? omittedByComment(r) : null;
  const value = r.atEnd() ? comment : readExpressionOrList(r);
  return { kind: "return", value, span: r.span(start) };
}

export function readExpressionOrList(r: Reader): Expression {
  return r.at("{") ? readBraced(r) : readExpression(r);
}

/** Reads up to the reader's limit. */
export function readCondition(r: Reader): Condition {
  const whole = <T>(read: (reader: Reader) => T | null) =>
    r.attempt(() => {
      const result = read(r);
      return r.atEnd() ? result : null;
    });
  const variable = mayDeclare(r, "local") ? whole(readConditionVariable) : null;
  if (!variable) return whole(readExpression) ?? readPseudoCode(r) ?? r.fail();
  declareAll(r, [variable], LOCAL);
  return variable;
}

function readConditionVariable(r: Reader) {
  const start = r.position;
  const { type: base, specifiers, declared } = readSpecifiers(r, LOCAL);
  const typeName = leadingName(base);
  if (declared || (typeName && r.scopes.isSurelyValue(typeName))) return null;
  if (r.at("(") && typeName && !r.scopes.mayBeType(typeName)) return null;
  const { name, type } = readDeclarator(r, base, "named");
  if (!name || !type || !(r.at("=") || r.at("{"))) return null;
  const initializer = readInitializer(r, "");
  const span = r.span(start);
  return { kind: "variable", name, type, specifiers, initializer, bitWidth: null, span } as const;
}

/** `declaration : range`, up to the reader's limit. */
export function readRange(r: Reader): Pick<RangeForStatement, "variable" | "range"> {
  const start = r.position;
  const from = readSpecifiers(r, LOCAL);
  let variable: RangeForStatement["variable"] | null = readBinding(r, from, start);
  if (!variable) {
    const { name, type } = readDeclarator(r, from.type, "named");
    if (!name || !type) return r.fail();
    const { specifiers } = from;
    const span = r.span(start);
    variable = {
      kind: "variable",
      name,
      type,
      specifiers,
      initializer: null,
      bitWidth: null,
      span,
    };
  }
  r.expect(":");
  const range = readExpressionOrList(r);
  declareAll(r, [variable], LOCAL);
  return { variable, range };
}
