import type { ZodType } from "zod";
import { KnowledgeError, messageOf } from "./errors.js";

/** Reads JSON of a known shape. `source` names it in errors. */
export function parseJson<Value>(text: string, shape: ZodType<Value>, source: string): Value {
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (error) {
    throw new KnowledgeError(`${source} is not JSON: ${messageOf(error)}.`);
  }
  return checked(data, shape, source);
}

/** The error names the first place that is wrong, as in `pins[2].title`. */
export function checked<Value>(data: unknown, shape: ZodType<Value>, source: string): Value {
  const result = shape.safeParse(data);
  if (result.success) return result.data;
  const { path = [], message = "" } = result.error.issues[0] ?? {};
  const steps = path.map((step) => (typeof step === "number" ? `[${step}]` : `.${String(step)}`));
  const place = steps.length > 0 ? `, at ${steps.join("").replace(/^\./, "")}` : "";
  throw new KnowledgeError(`${source}${place}: ${message}.`);
}
