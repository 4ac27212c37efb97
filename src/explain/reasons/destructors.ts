import { classCode, nameCode, objectLabel } from "../naming.js";
import { staticClassOf, staticTypeClause } from "../operands.js";
import { type Maybe, type Occasion, type Reason, reason, Surprise } from "../reason.js";
import { basesOf, derivedClasses } from "../relatives.js";

export function destructorReasons(call: Occasion): Maybe<Reason>[] {
  const { facts, site, target, event } = call;
  const cls = staticClassOf(site);
  if (target.role !== "destructor" || site.binding !== "virtual" || !cls) return [];
  const object = event?.object;
  if (object?.dynamicClass === cls && basesOf(cls).length === 0) return [];
  const opening = `${staticTypeClause(call)}, and ${classCode(cls)}'s destructor is virtual.`;
  if (!object?.dynamicClass) {
    const text = "So the destructor of the object's real class runs first.";
    return [
      derivedClasses(facts, cls).length > 0 &&
        reason("virtual-destructor", Surprise.routine, [opening, text]),
    ];
  }
  if (object.dynamicClass === cls) return [];
  const text = `The object is ${objectLabel(facts, object)}, so ${nameCode(target)} runs first, and its bases' destructors follow.`;
  return [reason("virtual-destructor", Surprise.plain + 5, [opening, text])];
}
