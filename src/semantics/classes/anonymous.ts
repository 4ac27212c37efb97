/** Anonymous unions and structs, whose members belong to the scope around them [class.union.anon]. */
import type { ClassEntity } from "../../model/entities.js";
import { declarationScope } from "../../model/scope.js";
import type { Access } from "../../syntax/ast.js";
import { bind, type Context } from "../context.js";
import { unsupported } from "../failure.js";
import { addField } from "./field.js";

export function declareAnonymous(ctx: Context, cls: ClassEntity, access: Access): void {
  const home = declarationScope(ctx.scope);
  if (home.owner?.kind !== "class") unsupported(cls.span, "an anonymous union outside a class");
  const holder = addField(home.owner, "", cls.span, cls.type, access);
  holder.isAnonymous = true;
  for (const [name, [binding]] of cls.members.names) {
    const member = binding?.entity;
    if (member?.kind !== "field" && member?.kind !== "nestedField") continue;
    const path = [holder, ...(member.kind === "field" ? [member] : member.path)];
    const nested = { kind: "nestedField", name, span: member.span, scope: home, path } as const;
    bind(ctx.unit, home, name, nested, access);
  }
}
