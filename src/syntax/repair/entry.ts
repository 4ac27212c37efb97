/** The ways in which a program's start is written, made into a function named `main`. */
import type { FunctionDeclaration, Repair, Span, Statement } from "../ast.js";
import { emptyFunctionType, leadingName } from "../phrases/declarators.js";
import { nameAt } from "../phrases/names.js";
import { definedFunction, isMain, isPlain, namesDeclaredBy } from "./items.js";

const OTHER_MAINS = ["_tmain", "wmain", "WinMain", "wWinMain", "_tWinMain"];

export function asItem(declaration: FunctionDeclaration): Statement {
  return { kind: "declarations", declarations: [declaration], span: declaration.span };
}

export function makeMain(statements: Statement[], span: Span): Statement {
  const nowhere = { ...span, end: span.start };
  return asItem({
    kind: "function",
    name: nameAt("main", nowhere),
    type: {
      ...emptyFunctionType(nowhere),
      returns: { kind: "builtin", name: "int", span: nowhere },
    },
    specifiers: [],
    explicitIf: null,
    attributes: [],
    requires: null,
    equals: null,
    initializers: [],
    body: { kind: "block", statements, span },
    handlers: [],
    orVariable: null,
    span,
  });
}

export function repairEntry(written: Statement[], repairs: Repair[]): Statement[] {
  const hasMain = written.some(isMain);
  const items = written.map((item) => repairMain(item, hasMain, repairs));
  const main = items.some(isMain) ? [] : arduinoMain(items, repairs);
  return main.length > 0 ? [...withPrototypes(items), ...main] : items;
}

/** The Arduino IDE declares a sketch's functions before the first of them. */
function withPrototypes(items: Statement[]): Statement[] {
  const isFree = (item: Statement) => definedFunction(item)?.name.qualifiers.length === 0;
  const first = items.findIndex(isFree);
  const laterTypes = new Set(
    items
      .slice(first)
      .filter((item) => !isFree(item))
      .flatMap(namesDeclaredBy),
  );
  const prototypes = items.filter(isFree).flatMap((item) => {
    const written = definedFunction(item) as FunctionDeclaration;
    const { returns, parameters } = written.type;
    const isEarly = [returns, ...parameters.map(({ type }) => type)].every(
      (type) => !type || !laterTypes.has(leadingName(type)?.last.text ?? ""),
    );
    return isEarly && returns && parameters.every((one) => !one.defaultValue)
      ? [asItem({ ...written, body: null, handlers: [] })]
      : [];
  });
  return items.toSpliced(first, 0, ...prototypes);
}

function repairMain(item: Statement, hasMain: boolean, repairs: Repair[]): Statement {
  const written = definedFunction(item);
  if (!written) return item;
  const { name, type } = written;
  const note = (text: string) => repairs.push({ kind: "entry-point", line: name.span.line, text });
  if (!hasMain && OTHER_MAINS.some((other) => isPlain(name, other))) {
    note(`\`${name.last.text}\` is \`main\``);
    return asItem({ ...written, name: nameAt("main", name.span) });
  }
  if (!isMain(item)) return item;
  if (type.returns?.kind === "builtin" && type.returns.name === "void")
    note("`void main` is `int main`");
  if (type.returns) return item;
  note("`main` returns `int`");
  return asItem({
    ...written,
    type: { ...type, returns: { kind: "builtin", name: "int", span: name.span } },
  });
}

function arduinoMain(items: Statement[], repairs: Repair[]): Statement[] {
  const functions = items.flatMap((item) => definedFunction(item) ?? []);
  const [setup, loop] = ["setup", "loop"].map((text) =>
    functions.findLast((f) => isPlain(f.name, text) && f.type.parameters.length === 0),
  );
  if (!setup || !loop) return [];
  const text = "`setup` runs once and then `loop` again and again, as on an Arduino";
  repairs.push({ kind: "entry-point", line: setup.span.line, text });
  const { span } = loop.name;
  const condition = { kind: "omitted", span: { ...span, end: span.start } } as const;
  return [
    makeMain([callOf(setup), { kind: "do", body: callOf(loop), condition, span }], setup.name.span),
  ];
}

/** A call whose place is the `name()` of the function's own definition. */
function callOf({ name, type }: FunctionDeclaration): Statement {
  const span = { ...name.span, end: type.parameterSpan.end };
  const callee = { kind: "name", name, span: name.span } as const;
  return { kind: "expression", expression: { kind: "call", callee, args: [], span }, span };
}
