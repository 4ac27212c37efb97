/** The state of checking one paste, and the place in it that is being checked. */
import { type CallSite, newSite } from "../model/calls.js";
import type { ClassEntity, Entity, FunctionEntity, Variable } from "../model/entities.js";
import type { Expr } from "../model/expressions.js";
import type { Note } from "../model/faults.js";
import type { ConstantResult, MissingDefinition, Program } from "../model/program.js";
import { type Binding, newScope, type Scope } from "../model/scope.js";
import type { ClassTemplate } from "../model/templates.js";
import type { ClassType, Type } from "../model/types.js";
import type { Access, Span } from "../syntax/ast.js";
import { LimitReached } from "../syntax/limit.js";

/** The place of what nobody wrote: the library, and the bodies of implicit functions. */
export const NOWHERE: Span = { start: 0, end: 0, line: 0 };

const MAX_DEPTH = 700;
const MAX_STEPS = 1_500_000;
const MAX_INSTANCES = 8000;

export interface DefaultedFacts {
  isTrivial: boolean;
  isNoexcept: boolean;
}

/** A lambda whose captures are still being collected. */
export interface OpenClosure {
  outer: Context;
  initializers: Expr[];
}

export interface Unit {
  program: Program;
  evaluate: (expr: Expr) => ConstantResult;
  /** Numbers declarations and entities. */
  order: number;
  /** Grows whenever checking meets something that depends on a template parameter. */
  touched: number;
  depth: number;
  steps: number;
  instantiations: number;
  /** An error here only removes a candidate or fails a requirement. */
  isProbing: boolean;
  /** Code that the program never instantiates is being checked, for what can be said of it. */
  speculation: string[] | null;
  /** The user's code that the current instantiation goes back to. */
  cause: Span | null;
  /** Used functions and variables whose definitions are checked at the end. */
  queue: (FunctionEntity | Variable)[];
  /** What each function uses, for the linker's questions. Null is the namespace scope. */
  uses: Map<FunctionEntity | null, MissingDefinition[]>;
  /** Checks that wait until the outermost class is complete; null outside a class. */
  memberBodies: (() => void)[] | null;
  /** Functions that only a friend or block-scope declaration has introduced, by name. */
  unlisted: Map<string, Entity[]>;
  defaulted: Map<FunctionEntity, DefaultedFacts>;
  closures: Map<ClassEntity, OpenClosure>;
  classTemplates: ClassTemplate[];
  noexcept: Map<FunctionEntity, boolean>;
  /** Why a trailing `requires` fails, or null if it holds. */
  clauses: Map<FunctionEntity, string | null>;
  /** The bases that `using Base::Base` names. */
  inheritsFrom: Map<ClassEntity, { base: ClassEntity; span: Span }[]>;
  friendNames: Set<string>;
  /** Names under which `using` brings in members of a base that the paste does not show. */
  openOverloads: Set<string>;
  /** Functions that a `template <>` has declared. */
  specialized: Set<FunctionEntity>;
  /** Instances of generic lambdas that their closure already converts to. */
  convertible: Set<FunctionEntity>;
  /** The objects that are template arguments, by type and value. */
  argumentObjects: Map<string, Variable>;
  /** Numbers the entities whose addresses are template arguments. */
  addresses: Map<Entity, number>;
  /** A using-directive names the library's literals. */
  usesLiterals: boolean;
  /** One names a namespace that the paste does not show, which may hold any name. */
  usesUnknownNamespace: boolean;
}

export function newUnit(program: Program, evaluate: Unit["evaluate"]): Unit {
  return {
    program,
    evaluate,
    order: 0,
    touched: 0,
    depth: 0,
    steps: 0,
    instantiations: 0,
    isProbing: false,
    speculation: null,
    cause: null,
    queue: [],
    uses: new Map(),
    memberBodies: null,
    unlisted: new Map(),
    defaulted: new Map(),
    closures: new Map(),
    classTemplates: [],
    noexcept: new Map(),
    clauses: new Map(),
    inheritsFrom: new Map(),
    friendNames: new Set(),
    openOverloads: new Set(),
    specialized: new Set(),
    convertible: new Set(),
    argumentObjects: new Map(),
    addresses: new Map(),
    usesLiterals: false,
    usesUnknownNamespace: false,
  };
}

export interface ReturnRecord {
  named: Variable | null;
  scope: Scope;
  /** How many locals had been declared. */
  locals: number;
}

export interface FunctionState {
  entity: FunctionEntity;
  locals: Variable[];
  sites: CallSite[];
  returns: ReturnRecord[];
  /** The `switch` statements that are open, innermost last. */
  switches: { tested: Expr; cases: Map<bigint | null, string> }[];
  /** The return type as written, where it is still to be deduced. */
  deducedFrom: Type | null;
}

export interface Context {
  unit: Unit;
  scope: Scope;
  fn: FunctionState | null;
  /** The type of `*this`. */
  self: ClassType | null;
  unevaluated: boolean;
  /** Inside a default argument: the line that uses it. */
  line: number | null;
}

export function contextIn(unit: Unit, scope: Scope): Context {
  return { unit, scope, fn: null, self: null, unevaluated: false, line: null };
}

// Fields are spelled out here and in other hot code, since spreading an object is slow.
export function inScope({ unit, fn, self, unevaluated, line }: Context, scope: Scope): Context {
  return { unit, scope, fn, self, unevaluated, line };
}

export function inBlock(ctx: Context): Context {
  return inScope(ctx, newScope("block", ctx.scope));
}

/** For syntax that is checked later, and must not see what is declared in the meantime. */
export function frozenScope({ scope, unit }: Context): Scope {
  const frozen = newScope("block", scope);
  if (!scope.isTemplated) frozen.horizon = unit.order;
  return frozen;
}

/** Member bodies and the like see the whole class [class.mem.general]. */
export function whenClassComplete(unit: Unit, check: () => void): void {
  if (unit.memberBodies) unit.memberBodies.push(check);
  else check();
}

export function countInstance(unit: Unit): void {
  if (++unit.instantiations > MAX_INSTANCES)
    throw new LimitReached("template instantiations", unit.cause?.line ?? null);
}

export function unevaluated(ctx: Context): Context {
  const { unit, scope, fn, self, line } = ctx;
  return ctx.unevaluated ? ctx : { unit, scope, fn, self, unevaluated: true, line };
}

/** With no `main` of its own, or with parts left out, a paste is allowed to be sloppy. */
export function isFragment(unit: Unit): boolean {
  const { entry, hasOmissions } = unit.program.syntax;
  return entry !== "written" || hasOmissions;
}

export function bind(
  unit: Unit,
  scope: Scope,
  name: string,
  entity: Entity,
  access: Access = "public",
): Binding {
  const holder = scope.owner?.kind === "class" ? scope.owner : null;
  // The library comes before all of the user's code, whenever it is loaded.
  const order = scope.isLibrary ? 0 : ++unit.order;
  const binding: Binding = { entity, order, access, holder, using: null };
  scope.names.set(name, [...(scope.names.get(name) ?? []), binding]);
  return binding;
}

/** Counts one level of recursion and one unit of work, so that neither runs away. */
export function nested<T>(unit: Unit, span: Span, action: () => T): T {
  const line = unit.cause?.line || span.line || null;
  if (++unit.steps > MAX_STEPS) throw new LimitReached("checking steps", line);
  if (unit.depth >= MAX_DEPTH) {
    throw new LimitReached(unit.cause ? "template instantiation depth" : "nesting", line);
  }
  unit.depth++;
  try {
    return action();
  } finally {
    unit.depth--;
  }
}

/** For a default argument or member initializer, which is no part of what a probe asks about. */
export function outsideProbe<T>(unit: Unit, span: Span, action: () => T): T {
  const { isProbing } = unit;
  unit.isProbing = false;
  try {
    return nested(unit, span, action);
  } finally {
    unit.isProbing = isProbing;
  }
}

/** Checks a definition that `span` needs. What goes on around that use must not leak into it. */
export function apart<T>(unit: Unit, span: Span | null, action: () => T): T {
  const { isProbing, cause, memberBodies, touched } = unit;
  unit.isProbing = false;
  unit.memberBodies = null;
  if (!cause && span && span.line > 0) unit.cause = span;
  try {
    return nested(unit, span ?? NOWHERE, action);
  } finally {
    unit.isProbing = isProbing;
    unit.cause = cause;
    unit.memberBodies = memberBodies;
    unit.touched = touched;
  }
}

export function siteAt(ctx: Context, form: CallSite["form"], span: Span, line: number): CallSite {
  const site = newSite(form, span, line > 0 ? (ctx.line ?? line) : 0);
  site.within = ctx.fn?.entity ?? null;
  site.scope = ctx.scope;
  return site;
}

/** Records a call that the program really contains. */
export function keepSite(ctx: Context, site: CallSite): void {
  ctx.fn?.sites.push(site);
  if (site.line > 0 && !ctx.unevaluated) ctx.unit.program.sites.push(site);
}

export function note(ctx: Context, fact: Note): void {
  if (fact.span.line > 0 && !ctx.unevaluated) ctx.unit.program.notes.push(fact);
}

/** Lists a guess once. */
export function assume(unit: Unit, rule: string, span: Span, text: string): void {
  const { assumptions } = unit.program;
  if (span.line === 0 || assumptions.some((known) => known.text === text)) return;
  assumptions.push({ rule, line: span.line, text });
}
