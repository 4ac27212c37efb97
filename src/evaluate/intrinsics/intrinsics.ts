/** The library's functions that have no body in C++. */
import type { FunctionEntity } from "../../model/entities.js";
import { code, qualifiedName } from "../../model/names.js";
import { arrayOf, innerType, type Type } from "../../model/types.js";
import type { Span } from "../../syntax/ast.js";
import { type Call, unknownResult } from "../calls.js";
import {
  allocate,
  type Machine,
  notModelled,
  spend,
  stop,
  undefinedBehavior,
  userSpan,
} from "../machine.js";
import { load, requireStorage } from "../memory/access.js";
import {
  type ArrayObject,
  type Cell,
  firstElement,
  isPointer,
  type Obj,
  type Value,
} from "../memory/objects.js";
import { assume, doubt, endExact } from "../recorder.js";
import { requireInitialized } from "../unknowns/branching.js";
import { Unknown } from "../unknowns/unknown.js";
import { type Plain, PURE_INTRINSICS } from "./pure/index.js";
import { readText, viewText, writeText } from "./text.js";

/** `exit` was called: static objects are destroyed, and nothing else. */
export class Exit {}

const MAX_OUTPUT = 1 << 20;
const MAX_ELEMENTS = 100_000_000n;

interface Use {
  m: Machine;
  fn: FunctionEntity;
  call: Call;
  span: Span;
  value(index: number): Value;
  /** The string literal that the library passes as a message. */
  message(): string;
}

const sentence = (text: string): string => `${text.charAt(0).toUpperCase()}${text.slice(1)}.`;

const INTRINSICS = new Map<string, (use: Use) => Obj | Value>(
  Object.entries({
    __text_of: ({ m, value, span }: Use) => readText(m, value(0), undefined, span),
    __text_of_n: ({ m, value, span }: Use) => readText(m, value(0), value(1), span),
    __text_data: ({ m, call }: Use) => viewText(m, call.args[0] as Cell),
    __store_text: storeText,
    __write: write,
    __allocate: allocateStorage,
    __deallocate: deallocate,
    __unknown: unknown,
    __unknown_between: (use: Use) =>
      Object.assign(unknown(use) as Unknown, { low: use.value(0), high: use.value(1) }),
    __is_unknown: ({
      call: {
        args: [arg],
      },
      value,
    }: Use) => BigInt(arg?.kind === "cell" && value(0) instanceof Unknown),
    __unsupported: ({ m, span, message }: Use) => notModelled(m, span, message()),
    __undefined: ({ m, span, message }: Use) => undefinedBehavior(m, span, sentence(message())),
    __terminate: ({ m, span, message }: Use) =>
      stop(m, { kind: "terminate", text: message() }, span),
    __depends: depends,
    __assume: assumeChoice,
    __exit: exit,
    __uncaught_exceptions: ({ m }: Use) => BigInt(m.uncaught),
    __user_calls: ({ m }: Use) => BigInt(m.userCalls),
    __is_constant_evaluated: ({ m }: Use) => BigInt(m.silence > 0),
  }),
);

export function runIntrinsic(m: Machine, fn: FunctionEntity, call: Call): Obj | Value {
  const { span } = call.site;
  const pure = PURE_INTRINSICS.get(fn.name);
  if (pure) return runPure(m, fn, pure, call);
  const intrinsic = INTRINSICS.get(fn.name) ?? notModelled(m, span, code(qualifiedName(fn)));
  const value = (index: number): Value => load(m, call.args[index] as Obj, span);
  const message = (): string =>
    Buffer.from(String(readText(m, value(0), undefined, span)), "latin1").toString();
  return intrinsic({ m, fn, call, span, value, message });
}

function runPure(
  m: Machine,
  fn: FunctionEntity,
  pure: (args: Plain[]) => Plain | undefined,
  { args, site }: Call,
): Value {
  const values = args.map((arg) => load(m, arg, site.span));
  const unknowns = values.filter((value) => value instanceof Unknown);
  const [first] = unknowns;
  if (first) {
    const key =
      unknowns.length === 1
        ? values.map((value) => (value === first ? "?" : String(value))).join("\0")
        : {};
    const result = first.derive(fn.name, key, fn.type.returns);
    result.isIndeterminate = unknowns.some((one) => one.isIndeterminate);
    return result;
  }
  const result = pure(values as Plain[]);
  if (typeof result === "string") spend(m, result.length >> 6, site.span);
  return result === undefined
    ? notModelled(m, site.span, "this format, or text of this length")
    : result;
}

function requireRunTime({ m, span }: Use): void {
  if (m.mode === "constant")
    undefinedBehavior(m, span, "It uses something that exists only when the program runs.");
}

function write(use: Use): null {
  const { m, span } = use;
  const text = use.value(1);
  requireRunTime(use);
  if (text instanceof Unknown) {
    requireInitialized(m, text, span);
    doubt(m, "unknown-output", span);
  } else m.output += text;
  if (m.output.length > MAX_OUTPUT) stop(m, { kind: "limit", limit: "output" }, span);
  return null;
}

function storeText({ m, value, span }: Use): null {
  const text = value(1);
  if (typeof text !== "string") notModelled(m, span, "copying a string that is not known");
  writeText(m, value(0), text, span);
  return null;
}

function unknown(use: Use): Obj | Value {
  requireRunTime(use);
  return unknownResult(use.m, use.fn.type.returns, use.call.result, use.span);
}

function allocateStorage({ m, fn, value, span }: Use): Value {
  const count = value(0);
  if (typeof count === "bigint" && count > MAX_ELEMENTS)
    stop(m, { kind: "limit", limit: "allocation" }, span);
  const element = innerType(fn.type.returns) as Type;
  if (element.kind === "class") m.program.checker.complete(element.entity);
  const array = allocate(
    m,
    arrayOf(element, typeof count === "bigint" ? Number(count) : null),
    "new",
    span,
  ) as ArrayObject;
  array.block.heap = "library";
  m.liveHeap++;
  return firstElement(array);
}

function deallocate({ m, value, span }: Use): null {
  const pointer = value(0);
  if (!isPointer(pointer) || pointer.base.block.origin.kind === "unknown") return null;
  const { block } = pointer.base;
  requireStorage(m, pointer.base, span);
  if (!block.heap)
    undefinedBehavior(m, span, "It frees memory that was not allocated.", "dead-object");
  block.state = "deleted";
  block.endedAt = userSpan(m, span);
  m.liveHeap--;
  return null;
}

function depends({ m, span, message }: Use): null {
  doubt(m, "unspecified", span, message());
  endExact(m);
  return null;
}

function assumeChoice({ m, span, message }: Use): null {
  assume(m, "compiler-choice", span, message());
  return null;
}

function exit(use: Use): never {
  requireRunTime(use);
  throw new Exit();
}
