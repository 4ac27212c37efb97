/** Executes checked statements [stmt]. */
import type { BlockStmt, LoopStmt, Stmt, SwitchStmt, Test } from "../model/code.js";
import type { Span } from "../syntax/ast.js";
import { evaluate, placeOf, scalarOf } from "./expressions.js";
import { unwindTo } from "./lifetime/cleanups.js";
import { runTry } from "./lifetime/exceptions.js";
import { initialize } from "./lifetime/initialize.js";
import { declareVariable, returnNamed } from "./lifetime/variables.js";
import { type Machine, spend } from "./machine.js";
import type { Value } from "./memory/objects.js";
import { isTrue, oneOf } from "./unknowns/branching.js";
import { Unknown } from "./unknowns/unknown.js";
import { runFailed, runOmitted } from "./unknowns/unseen-code.js";

/** How a statement ended. */
export const Flow = { next: 0, break: 1, continue: 2, return: 3, goto: 4 } as const;
export type Flow = (typeof Flow)[keyof typeof Flow];

export function execute(m: Machine, statement: Stmt): Flow {
  const height = m.cleanups.length;
  switch (statement.kind) {
    case "block":
      return runBlock(m, statement, 0);
    case "expression":
      evaluate(m, statement.expr);
      unwindTo(m, height);
      return Flow.next;
    case "variable":
      declareVariable(m, statement);
      return Flow.next;
    case "if": {
      const { test, whenTrue, whenFalse } = statement;
      const branch = isTrue(m, testValue(m, test), test.value.span) ? whenTrue : whenFalse;
      const flow = branch ? execute(m, branch) : Flow.next;
      unwindTo(m, height);
      return flow;
    }
    case "loop":
      return runLoop(m, statement, statement.span);
    case "switch":
      return runSwitch(m, statement);
    case "return":
      runReturn(m, statement);
      unwindTo(m, height);
      return Flow.return;
    case "try":
      return runTry(m, () => execute(m, statement.body), statement.handlers);
    default:
      return runJump(m, statement);
  }
}

function runJump(m: Machine, statement: Stmt): Flow {
  if (statement.kind === "break" || statement.kind === "continue") return Flow[statement.kind];
  if (statement.kind === "omitted") runOmitted(m, statement.span);
  if (statement.kind === "failed") runFailed(m, statement);
  if (statement.kind !== "goto") return Flow.next;
  spend(m, 1, statement.span);
  m.label = statement.name;
  return Flow.goto;
}

function runBlock(m: Machine, { statements, isScope }: BlockStmt, from: number): Flow {
  const height = m.cleanups.length;
  // How much there was to destroy when each label was passed.
  let heights: Map<number, number> | null = null;
  let flow: Flow = Flow.next;
  for (let i = from; i < statements.length && flow === Flow.next; i++) {
    const statement = statements[i] as Stmt;
    if (statement.kind === "label")
      heights = (heights ?? new Map<number, number>()).set(i, m.cleanups.length);
    flow = execute(m, statement);
    const target =
      flow === Flow.goto
        ? statements.findIndex((one) => one.kind === "label" && one.name === m.label)
        : -1;
    if (target < 0) continue;
    if (target <= i) unwindTo(m, heights?.get(target) ?? m.cleanups.length);
    i = target - 1;
    flow = Flow.next;
  }
  if (isScope) unwindTo(m, height);
  return flow;
}

function testValue(m: Machine, { declaration, value }: Test): Value {
  if (declaration) execute(m, declaration);
  const height = m.cleanups.length;
  const result = scalarOf(m, value);
  unwindTo(m, height);
  return result;
}

function runLoop(m: Machine, { test, testsFirst, step, body }: LoopStmt, span: Span): Flow {
  const height = m.cleanups.length;
  for (let isFirst = true; ; isFirst = false) {
    spend(m, 1, span);
    const isTested = test && (testsFirst || !isFirst);
    const flow =
      isTested && !isTrue(m, testValue(m, test), test.value.span, true)
        ? Flow.break
        : execute(m, body);
    const goesOn = flow === Flow.next || flow === Flow.continue;
    if (goesOn && step) evaluate(m, step);
    unwindTo(m, height);
    if (!goesOn) return flow === Flow.break ? Flow.next : flow;
  }
}

function runSwitch(m: Machine, { test, cases, body }: SwitchStmt): Flow {
  const height = m.cleanups.length;
  const value = testValue(m, test);
  if (test.value.span.line > 0) m.branches++;
  const labels = () => [...cases.keys()].filter((label) => label !== null);
  const chosen =
    value instanceof Unknown ? oneOf(m, value, labels(), test.value.span) : (value as bigint);
  const from = cases.get(chosen) ?? cases.get(null);
  const flow = from === undefined ? Flow.next : runBlock(m, body, from);
  unwindTo(m, height);
  return flow === Flow.break ? Flow.next : flow;
}

function runReturn(m: Machine, { value, named }: Stmt & { kind: "return" }): void {
  const { frame } = m;
  if (!value) return;
  if (named && returnNamed(m, named)) frame.returned = frame.result;
  else if (frame.result) {
    initialize(m, value, frame.result);
    frame.returned = frame.result;
  } else if (frame.fn?.type.returns.kind === "reference") frame.returned = placeOf(m, value);
  else frame.returned = scalarOf(m, value);
}
