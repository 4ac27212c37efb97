/** Variables: automatic [stmt.dcl], static [basic.start], and in constant expressions [expr.const]. */

import { isIntegral } from "../../model/arithmetic.js";
import type { Stmt } from "../../model/code.js";
import { isFromLibrary, type Variable } from "../../model/entities.js";
import type { Expr } from "../../model/expressions.js";
import { code } from "../../model/names.js";
import { partsOf } from "../../model/parts.js";
import { CONST, isScalar, withoutReference } from "../../model/types.js";
import type { Span } from "../../syntax/ast.js";
import { evaluateConstant } from "../constants.js";
import { placeOf } from "../expressions.js";
import { allocate, type Machine, newFrame, notModelled, Stop } from "../machine.js";
import type { Obj } from "../memory/objects.js";
import { assume, doubt, endExact, note } from "../recorder.js";
import { unseenObject } from "../unknowns/unseen-code.js";
import { type Cleanup, cancel, endInitializer } from "./cleanups.js";
import { initialize } from "./initialize.js";

export function variableObject(m: Machine, variable: Variable, span: Span): Obj {
  const { frame } = m;
  if (variable.storage === "static") return m.statics.get(variable) ?? firstUse(m, variable);
  const isOwn = variable.owner === frame.fn && frame.fn !== null;
  const object = isOwn ? frame.slots[variable.slot] : undefined;
  if (object) return object;
  if (m.mode === "constant") return m.statics.get(variable) ?? constantObject(m, variable);
  // A jump passed its declaration, or it is used in its own initializer.
  const made =
    variable.type.kind === "reference" || !isOwn
      ? unseenObject(m, variable.type, span)
      : allocate(m, variable.type, "variable", variable.span, "none", variable);
  if (isOwn) frame.slots[variable.slot] = made;
  return made;
}

function isConstInteger({ type }: Variable): boolean {
  return type.cv === CONST && (isIntegral(type) || type.kind === "enum");
}

function callsConstexpr(expr: Expr): boolean {
  const callee = expr.kind === "call" || expr.kind === "construct" ? expr.callee : null;
  if (
    callee &&
    !("category" in callee) &&
    callee.isConstexpr &&
    !isFromLibrary(callee.owner ?? callee)
  )
    return true;
  return partsOf(expr).some(callsConstexpr);
}

/** The compiler works out such an initializer, so its calls do not happen when the program runs. */
function isSilent(m: Machine, variable: Variable): boolean {
  const { initializer } = variable;
  if (variable.isConstexpr) return true;
  if (!initializer || m.silence > 0 || (variable.storage !== "static" && !isConstInteger(variable)))
    return false;
  return callsConstexpr(initializer) && isConstant(m, initializer);
}

function isConstant(m: Machine, initializer: Expr): boolean {
  const result = evaluateConstant(m.program, initializer);
  if (result.kind === "unsupported") notModelled(m, initializer.span, result.what);
  return result.kind === "value";
}

/** Gives the variable's object or referent, and what is to be destroyed with it. */
function build(
  m: Machine,
  variable: Variable,
  object: Obj | null,
  span: Span,
  keepsAll = false,
): [Obj, Cleanup[]] {
  const { initializer } = variable;
  const height = m.cleanups.length;
  const silence = Number(isSilent(m, variable));
  m.silence += silence;
  let built = object;
  if (!initializer) built ??= unseenObject(m, variable.type, span);
  else if (built) initialize(m, initializer, built);
  else built = placeOf(m, initializer);
  const kept = endInitializer(m, height, keepsAll);
  m.silence -= silence;
  if (object && object !== m.frame.result && variable.type.cv & CONST) object.block.isSealed = true;
  if (object)
    kept.push({
      object,
      action: null,
      span,
      purpose: "variable",
      frame: m.frame,
      isExtended: false,
    });
  return [built, kept];
}

export function declareVariable(
  m: Machine,
  { variable, span, keepsTemporaries }: Stmt & { kind: "variable" },
): void {
  const { frame } = m;
  if (variable.storage === "static") {
    // An earlier call may have changed it.
    const isUnsure =
      m.mode === "uncalled" &&
      frame.fn?.span.line &&
      isScalar(variable.type) &&
      !(variable.type.cv & CONST);
    initializeStatic(m, variable, span);
    if (isUnsure) m.statics.set(variable, unseenObject(m, variable.type, span));
    return;
  }
  const isElided = variable.elidedBy !== null && frame.result !== null;
  const isReference = variable.type.kind === "reference";
  const object = isReference
    ? null
    : isElided
      ? frame.result
      : allocate(m, variable.type, "variable", span, "none", variable);
  if (object) frame.slots[variable.slot] = object;
  const [built, cleanups] = build(m, variable, object, span, keepsTemporaries);
  frame.slots[variable.slot] = built;
  for (const cleanup of cleanups) m.cleanups.push(cleanup);
}

/** True if the variable already is the function's result. */
export function returnNamed(m: Machine, variable: Variable): boolean {
  const { result, slots } = m.frame;
  if (!result || slots[variable.slot] !== result) return false;
  const cleanup = m.cleanups.findLast((one) => one.object === result);
  if (cleanup) cancel(cleanup);
  if (variable.span.line > 0 && m.silence === 0 && isWatched(result)) {
    note(m, { kind: "nrvo", span: variable.span, variable });
    assume(
      m,
      "copy-elision",
      variable.span,
      `${code(variable.name)} is built directly in the function's result (NRVO), as g++ and clang do`,
    );
    if (variable.elidedBy === "clang") {
      doubt(m, "nrvo", variable.span);
      endExact(m);
    }
  }
  return true;
}

/** Whether moving and destroying the object would run any of the user's code. */
function isWatched(object: Obj): boolean {
  if (object.kind === "cell") return false;
  if (object.kind === "array") return Object.values(object.elements).some(isWatched);
  const { cls, bases, fields } = object;
  const hasOwn =
    cls.span.line > 0 &&
    cls.methods.some(
      (fn) => fn.definition === "written" && /copy$|move$|destroy/.test(fn.special ?? ""),
    );
  return hasOwn || [...bases, ...fields].some(isWatched);
}

function staticStorage(m: Machine, variable: Variable, span: Span): Obj | null {
  if (variable.type.kind === "reference") return null;
  const object =
    m.statics.get(variable) ?? allocate(m, variable.type, "variable", span, "zero", variable);
  m.statics.set(variable, object);
  return object;
}

export function initializeStatic(m: Machine, variable: Variable, span: Span): void {
  if (m.initialized.has(variable)) return;
  m.initialized.add(variable);
  try {
    const [built, cleanups] = build(m, variable, staticStorage(m, variable, span), span);
    m.statics.set(variable, built);
    if (variable.span.line > 0)
      (variable.isThreadLocal ? m.atThreadExit : m.atExit).push(...cleanups);
  } catch (thrown) {
    // After an exception, the next pass tries again.
    m.statics.delete(variable);
    m.initialized.delete(variable);
    throw thrown;
  }
}

export function initializeGlobal(m: Machine, variable: Variable): void {
  const span = variable.initializer?.span;
  initializeStatic(m, variable, span?.line ? span : variable.span);
}

/** A static that is used before its turn: constants and the library's are ready, the rest zero. */
function firstUse(m: Machine, variable: Variable): Obj {
  m.program.checker.define(variable);
  if (m.mode === "constant") return constantObject(m, variable);
  const { initializer, span, type } = variable;
  const isFixed = type.cv & CONST || isFromLibrary(variable);
  if (!initializer || (m.mode === "uncalled" && !isFixed)) {
    const object = unseenObject(m, type, span);
    if (object.kind === "instance" && type.kind === "class") object.isOpaque = false;
    m.statics.set(variable, object);
    return object;
  }
  // The first use of one initializes all the file's thread-local variables.
  for (const one of variable.isThreadLocal ? m.program.globals : []) {
    if (one.isThreadLocal) outsideFunction(m, () => initializeGlobal(m, one));
  }
  const isReady =
    m.mode === "uncalled" ||
    isFromLibrary(variable) ||
    variable.scope.isTemplated ||
    type.kind === "reference";
  if (isReady || variable.isConstexpr || isConstant(m, initializer))
    outsideFunction(m, () => initializeStatic(m, variable, span));
  return m.statics.get(variable) ?? (staticStorage(m, variable, span) as Obj);
}

function outsideFunction(m: Machine, action: () => void): void {
  const { frame } = m;
  m.frame = { ...newFrame(m, null, null, []), userSite: frame.userSite };
  try {
    action();
  } finally {
    m.frame = frame;
  }
}

/** A variable from outside the constant expression may be read only if it is itself a constant. */
function constantObject(m: Machine, variable: Variable): Obj {
  const { type, span, initializer } = variable;
  if (
    type.kind === "unknown" ||
    (!variable.isDefined && !initializer && m.program.syntax.entry !== "written")
  ) {
    return unseenObject(m, type, span);
  }
  const isUsable =
    variable.isConstexpr ||
    isConstInteger(variable) ||
    type.kind === "reference" ||
    (isFromLibrary(variable) && type.cv & CONST);
  if (isUsable && initializer && !m.initialized.has(variable)) {
    try {
      outsideFunction(m, () => initializeStatic(m, variable, span));
      return m.statics.get(variable) as Obj;
    } catch (thrown) {
      if (!(thrown instanceof Stop) || thrown.fault?.kind !== "undefined") throw thrown;
    }
  }
  const object = allocate(m, withoutReference(type), "variable", span, "none", variable);
  object.block.isUnreadable = true;
  if (initializer && type.kind !== "reference") m.statics.set(variable, object);
  return object;
}
