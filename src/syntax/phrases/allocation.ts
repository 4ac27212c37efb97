/** `new` and `delete` [expr.new]. */
import type { Expression, TypeNode } from "../ast.js";
import { leadingName, readBound, readPointerOperators } from "./declarators.js";
import { readCast, readDirectInitializer, readList } from "./expressions.js";
import type { Reader } from "./reader.js";
import { readTypeId, readTypeSpecifiers, startsType } from "./types.js";

export function readNew(r: Reader): Expression {
  const start = r.position;
  const global = r.accept("::");
  r.expect("new");
  const placement = atPlacement(r) ? r.inside("(", readList) : [];
  const type = r.at("(") ? r.inside("(", readTypeId) : readNewType(r);
  const initializer = readDirectInitializer(r, leadingName(type)?.last.text ?? "");
  return { kind: "new", global, placement, type, initializer, span: r.span(start) };
}

/** Tells `new (buffer) T` and `new (buffer) (T)` from `new (T)` and `new (T) (1)`. */
function atPlacement(r: Reader): boolean {
  if (!r.at("(")) return false;
  const after = r.afterGroup();
  if (after.text !== "(") return startsType(after);
  const start = r.position;
  const type = r.attempt(() => r.inside("(", readTypeId));
  r.rewind(start);
  const name = leadingName(type);
  return !type || (name !== null && (r.scopes.isSurelyValue(name) || name.last.text === "nothrow"));
}

function readNewType(r: Reader): TypeNode {
  const element = readPointerOperators(r, readTypeSpecifiers(r));
  const bounds = [];
  while (r.at("[") && bounds.length < 32) bounds.push(readBound(r));
  return bounds.reduceRight((inner, bound) => bound(inner), element);
}

export function readDelete(r: Reader): Expression {
  const start = r.position;
  const global = r.accept("::");
  r.expect("delete");
  const isArray = r.at("[") && r.peek(1).text === "]";
  if (isArray) r.position += 2;
  return { kind: "delete", global, isArray, operand: r.nested(readCast), span: r.span(start) };
}
