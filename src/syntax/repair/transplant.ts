/** Fits statements that were cut out of some other function into `main`. */
import type { Expression, Statement } from "../ast.js";

type Tree = Statement | Expression;

/** Their `this` is some object that is not shown, and what they return is not `main`'s result. */
export function transplant(statements: Statement[]): void {
  const outside = new Set<object>(statements);
  for (const node of outside) {
    const tree = node as Tree | { kind: "class" };
    if (tree.kind === "class" || tree.kind === "lambda") continue;
    if (tree.kind === "this") Object.assign(tree, { kind: "omitted" });
    else if (tree.kind === "return" && tree.value && !isInteger(tree.value)) {
      Object.assign(tree, { value: thenZero(tree.value) });
      outside.add(tree.value);
      continue;
    }
    for (const child of Object.values(node))
      if (typeof child === "object" && child) outside.add(child);
  }
}

function isInteger(value: Expression): boolean {
  return value.kind === "literal" && value.form === "integer";
}

/** `(void)value, 0` */
function thenZero(value: Expression): Expression {
  const { span } = value;
  const operand: Expression = value.kind === "braced" ? { kind: "omitted", span } : value;
  const type = { kind: "builtin", name: "void", span } as const;
  return {
    kind: "binary",
    operator: ",",
    operatorSpan: span,
    left: { kind: "cast", style: "c", type, operand, span },
    right: { kind: "literal", form: "integer", type: "int", value: 0n, span },
    span,
  };
}
