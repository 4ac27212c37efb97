/** Checked statements and function bodies. */
import type { Span } from "../syntax/ast.js";
import type { CallSite } from "./calls.js";
import type { ClassEntity, Field, Variable } from "./entities.js";
import type { Expr } from "./expressions.js";
import type { Problem } from "./faults.js";
import type { Type } from "./types.js";

/** A test, after the variable that it declares. */
export interface Test {
  declaration: Stmt | null;
  value: Expr;
}

export interface CatchClause {
  /** Null for `catch (...)`. */
  type: Type | null;
  /** Its initializer reads the exception as the `source` element. */
  variable: Variable | null;
  body: Stmt;
  span: Span;
}

export interface BlockStmt {
  kind: "block";
  statements: Stmt[];
  /** False for a group of declarations, whose variables outlive it. */
  isScope: boolean;
}

export interface LoopStmt {
  kind: "loop";
  test: Test | null;
  testsFirst: boolean;
  step: Expr | null;
  body: Stmt;
}

export interface SwitchStmt {
  kind: "switch";
  test: Test;
  body: Stmt;
  /** The label for each value; null is `default`. */
  cases: Map<bigint | null, string>;
}

export type StmtNode =
  | BlockStmt
  | { kind: "expression"; expr: Expr }
  // The range of a range-for keeps every temporary that its expression makes.
  | { kind: "variable"; variable: Variable; keepsTemporaries?: boolean }
  | { kind: "if"; test: Test; whenTrue: Stmt; whenFalse: Stmt | null }
  | LoopStmt
  | SwitchStmt
  // `named` is the local variable that is returned by name.
  | { kind: "return"; value: Expr | null; named: Variable | null }
  | { kind: "break" | "continue" }
  | { kind: "label" | "goto"; name: string }
  | { kind: "try"; body: Stmt; handlers: CatchClause[] }
  | { kind: "omitted" }
  // It could not be checked. `declares` and `mentions` are the variables that it may set.
  | { kind: "failed"; problem: Problem; declares: Variable[]; mentions: Variable[] };

export type Stmt = StmtNode & { span: Span };

export type MemberInit = { value: Expr; isWritten: boolean } & (
  | { kind: "virtualBase" | "base"; entity: ClassEntity }
  | { kind: "field"; path: Field[] }
  // "unknown" has the arguments of a base or member that the paste does not show.
  | { kind: "delegate" | "unknown" }
);

export interface Body {
  parameters: Variable[];
  /** A constructor's, in the order in which they run. */
  initializers: MemberInit[];
  block: Stmt;
  /** Those of a constructor's or destructor's function-try-block. */
  handlers: CatchClause[];
  /** Every call that the body spells or implies, destructors aside. */
  sites: CallSite[];
}
