/** Where `goto`, `break` and `continue` may go [stmt.jump], [stmt.dcl]. */
import type { Stmt } from "../../model/code.js";
import { isFragment, type Unit } from "../context.js";
import { report } from "../failure.js";

/** Whether jumping past these statements would leave a variable in scope but not initialized. */
export function initializedIn(statements: Stmt[]): boolean {
  return statements.some((one) => {
    if (one.kind === "block") return !one.isScope && initializedIn(one.statements);
    if (one.kind !== "variable" || one.variable.storage === "static") return false;
    let value = one.variable.initializer;
    while (value?.kind === "array" && value.items.length === 0) value = value.filler;
    if (value?.kind !== "construct")
      return value?.kind !== "indeterminate" && value?.kind !== "unknown";
    const { site, callee } = value;
    return (
      site.syntax !== "default" ||
      !callee.isImplicit ||
      callee.owner?.destructor?.isImplicit === false
    );
  });
}

interface Position {
  statements: Stmt[];
  index: number;
}

function childrenOf(statement: Stmt): (Stmt | null)[] {
  switch (statement.kind) {
    case "if":
      return [statement.whenTrue, statement.whenFalse];
    case "loop":
    case "switch":
      return [statement.body];
    case "try":
      return [statement.body, ...statement.handlers.map((handler) => handler.body)];
    default:
      return [];
  }
}

export function checkJumps(unit: Unit, body: Stmt): void {
  const visit = (statement: Stmt, path: Position[], inside: string): void => {
    const { kind, span } = statement;
    const isStray =
      (kind === "break" && inside === "") || (kind === "continue" && !inside.includes("loop"));
    if (isStray && !isFragment(unit)) {
      report(
        unit,
        { kind: "ill-formed", rule: "ill-formed", text: `\`${kind}\` is not inside a loop.` },
        span,
      );
    }
    if (statement.kind === "goto") checkGoto(unit, statement, path);
    if (statement.kind === "block") {
      const { statements } = statement;
      for (const [index, one] of statements.entries())
        visit(one, [...path, { statements, index }], inside);
    }
    const within = kind === "loop" || kind === "switch" ? inside + kind : inside;
    for (const child of childrenOf(statement)) if (child) visit(child, path, within);
  };
  visit(body, [], "");
}

function checkGoto(unit: Unit, { name, span }: Stmt & { name: string }, path: Position[]): void {
  for (const { statements, index } of path) {
    const target = statements.findIndex((one) => one.kind === "label" && one.name === name);
    if (target < 0) continue;
    if (initializedIn(statements.slice(index + 1, target))) {
      const text = "A jump to this label would skip a variable's initialization.";
      report(
        unit,
        { kind: "ill-formed", rule: "ill-formed", text },
        statements[target]?.span ?? span,
      );
    }
    return;
  }
  report(unit, { kind: "unsupported", what: "a `goto` into another block" }, span);
}
