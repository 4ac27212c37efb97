/** Some lookups consider only types or namespaces [basic.lookup.general]. */
import type { Entity } from "../../model/entities.js";
import type { Binding } from "../../model/scope.js";

export type Want = "any" | "type" | "qualifier" | "namespace";

/** A type, or a template of one. */
export function isTypeEntity(entity: Entity): boolean {
  switch (entity.kind) {
    case "class":
    case "enum":
    case "alias":
    case "classTemplate":
    case "aliasTemplate":
      return true;
    case "placeholder":
      return entity.param?.kind === "template";
    default:
      return false;
  }
}

export function wanted(bindings: readonly Binding[], want: Want): readonly Binding[] {
  if (bindings.length === 0 || (want === "any" && bindings.length === 1)) return bindings;
  if (want !== "any") return bindings.filter(({ entity }) => fits(entity, want));
  // A function or variable hides a class of the same name in the same scope.
  const others = bindings.filter(({ entity }) => entity.kind !== "class" && entity.kind !== "enum");
  return others.length > 0 ? others : bindings;
}

function fits(entity: Entity, want: Want): boolean {
  if (entity.kind === "namespace") return want !== "type";
  return want !== "namespace" && (isTypeEntity(entity) || entity.kind === "unknown");
}
