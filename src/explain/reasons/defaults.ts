/** Whose default arguments a virtual call gets. */
import type { FunctionEntity } from "../../model/entities.js";
import { code } from "../../model/names.js";
import { classCode } from "../naming.js";
import { type Maybe, type Occasion, type Reason, reason, Surprise } from "../reason.js";
import { defaultLabel, defaultText } from "../relatives.js";

export function defaults({ facts, site, target }: Occasion): Maybe<Reason> {
  const named = site.target;
  if (!named?.owner || site.defaults === 0) return null;
  const omitted = [...named.parameters.keys()].slice(-site.defaults);
  const differsIn = (fn: FunctionEntity): number | undefined =>
    omitted.find((i) => defaultText(facts, fn, i) !== defaultText(facts, named, i));
  const other =
    target === named ? named.overrides.find((fn) => differsIn(fn) !== undefined) : target;
  const index = other && differsIn(other);
  if (!other?.owner || index === undefined) return null;
  const used = code(defaultLabel(facts, named, index));
  const rule = "Default arguments come from the declared type, not from the object";
  if (defaultText(facts, other, index) === null || target === named) {
    const text = `${rule}, so this call gets ${classCode(named.owner)}'s ${used}.`;
    return reason("default-argument", target === named ? Surprise.plain : Surprise.notable, [text]);
  }
  const unused = `${classCode(other.owner)}'s ${code(defaultLabel(facts, other, index))}`;
  return reason("default-argument", Surprise.startling, [`${rule}, so ${unused} is not used.`], {
    twist: `, but with ${classCode(named.owner)}'s default, ${used}`,
  });
}
