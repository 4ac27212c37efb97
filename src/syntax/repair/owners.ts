/** Supplies the classes whose members a paste defines without showing them. */
import type { ClassDeclaration, DeclaredName, NamePart, Repair, Statement } from "../ast.js";
import { nameAt, plainName } from "../phrases/names.js";
import { declarationsOf } from "./items.js";

export function withUnshownOwners(
  items: Statement[],
  declared: Map<string, DeclaredName[]>,
  repairs: Repair[],
): Statement[] {
  const owners: Statement[] = [];
  for (const item of items) {
    const [first] = declarationsOf(item);
    const [owner, inner] = first?.kind === "function" && first.body ? first.name.qualifiers : [];
    if (!owner || inner || owner.templateArguments || owner.text === "std") continue;
    if (owner.decltype || declared.has(owner.text)) continue;
    const { span } = owner;
    declared.set(owner.text, [{ span, place: "namespace" }]);
    owners.push({ kind: "declarations", declarations: [openClass(owner)], span });
    const text = `\`${owner.text}\` is a class that is declared elsewhere`;
    repairs.push({ kind: "class-fragment", line: span.line, text });
  }
  return owners.length > 0 ? [...owners, ...items] : items;
}

/** It may have any members and derive from anything. */
function openClass(owner: NamePart): ClassDeclaration {
  const span = { ...owner.span, end: owner.span.start };
  const type = { kind: "named", name: nameAt("ItsBase", span), span } as const;
  return {
    kind: "class",
    key: "struct",
    name: plainName(owner),
    naming: "named",
    isFinal: false,
    attributes: [],
    bases: [{ type, access: null, isVirtual: false, expands: false, span }],
    members: [{ kind: "omitted", span }],
    span: owner.span,
  };
}
