/** Destructors that an object's existence calls for [class.dtor]. */
import type { ClassEntity } from "../../model/entities.js";
import { DESTRUCTOR } from "../../model/scope.js";
import { classOf, innermostElement, type Type } from "../../model/types.js";
import type { Span } from "../../syntax/ast.js";
import type { Context } from "../context.js";
import { useFunction } from "../declarations/use.js";
import { fail } from "../failure.js";
import { checkAccess } from "../lookup/access.js";
import { isComplete } from "./complete.js";
import { isDeleted } from "./defaulted.js";

export function useDestructor(ctx: Context, type: Type, span: Span, isBase = false): void {
  const cls = classOf(innermostElement(type));
  const fn = cls && isComplete(ctx.unit, cls, span) ? cls.destructor : null;
  if (!cls || !fn) return;
  if (isDeleted(ctx.unit, fn)) fail({ kind: "deleted", fn, site: null }, span);
  const binding = cls.members.names.get(DESTRUCTOR)?.[0];
  if (binding && binding.access !== "public") {
    checkAccess(ctx, binding, fn, { namingClass: cls, object: isBase ? null : cls, span });
  }
  useFunction(ctx, fn, span);
}

/** What a constructor or destructor of `cls` may have to destroy. */
export function useSubobjectDestructors(ctx: Context, cls: ClassEntity, span: Span): void {
  for (const base of [...cls.virtualBases, ...cls.bases.map(({ entity }) => entity)]) {
    useDestructor(ctx, base.type, span, true);
  }
  if (cls.key === "union") return;
  for (const field of cls.fields) if (!field.isAnonymous) useDestructor(ctx, field.type, span);
}
