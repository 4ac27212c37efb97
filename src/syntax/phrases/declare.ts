/** Enters the names that a declaration declares into the scopes. */
import type { Declaration, NamePart } from "../ast.js";
import { declareParameters, needsNoArguments } from "./functions.js";
import { isQualified } from "./names.js";
import type { Reader } from "./reader.js";
import { FUNCTION, OBJECT, TEMPLATE, TYPE } from "./scopes.js";
import type { DeclarationSite } from "./types.js";

export function declareAll(r: Reader, declarations: Declaration[], site: DeclarationSite): void {
  for (const declaration of declarations) {
    const inner = declaration.kind === "template" ? templated(declaration) : declaration;
    if (inner.kind === "function" && inner.body) continue;
    declare(r, inner, { place: site.place, isTemplate: inner !== declaration });
    if (inner.kind === "function" && !inner.orVariable) {
      r.scopes.within("local", null, () => declareParameters(r, inner.type.parameters));
    }
  }
}

/** What a declaration declares, under any template heads. */
export function templated(declaration: Declaration): Declaration {
  let inner = declaration;
  while (inner.kind === "template") inner = inner.declaration;
  return inner;
}

export function declare(
  r: Reader,
  declaration: Declaration,
  { place, isTemplate }: DeclarationSite,
) {
  const add = (part: NamePart, meaning: number, where = place) =>
    r.scopes.declare(part, isTemplate ? (meaning & ~OBJECT) | TEMPLATE : meaning, where);
  switch (declaration.kind) {
    case "function": {
      const { name, type, specifiers, orVariable } = declaration;
      if (isQualified(name)) break;
      if (needsNoArguments(type)) r.scopes.takesNoArguments.add(name.last.text);
      // Constructors and deduction guides have no name of their own.
      const isClassName = !type.returns || type.trailingReturn;
      if (isClassName && r.scopes.mayBeType(name)) break;
      const meaning = orVariable ? FUNCTION | OBJECT : FUNCTION;
      add(name.last, meaning, specifiers.includes("friend") ? "namespace" : place);
      break;
    }
    case "variable":
      if (!isQualified(declaration.name) && declaration.name.last.text !== "") {
        add(declaration.name.last, OBJECT);
      }
      break;
    case "binding":
      for (const name of declaration.names) add(name, OBJECT);
      break;
    case "using":
      r.scopes.bringIn(declaration.name.last.text);
      break;
    case "concept":
      add(declaration.name, OBJECT);
      break;
    case "alias":
    case "namespaceAlias":
      add(declaration.name, TYPE);
      break;
  }
}
