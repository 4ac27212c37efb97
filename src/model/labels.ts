/** Where labels are. A `case` is a label too, with a name that no user can write. */
import type { Stmt } from "./code.js";

export function substatementsOf(statement: Stmt): Stmt[] {
  switch (statement.kind) {
    case "block":
      return statement.statements;
    case "if":
      return statement.whenFalse ? [statement.whenTrue, statement.whenFalse] : [statement.whenTrue];
    case "loop":
    case "switch":
      return [statement.body];
    case "try":
      return [statement.body, ...statement.handlers.map((handler) => handler.body)];
    default:
      return [];
  }
}

export function holdsLabel(statement: Stmt, name: string): boolean {
  if (statement.kind === "label") return statement.name === name;
  return substatementsOf(statement).some((inner) => holdsLabel(inner, name));
}
