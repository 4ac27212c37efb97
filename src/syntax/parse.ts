/** Code → syntax tree: tokens, directives, repairs, tree-sitter's outline, then its phrases. */
import type { Declaration, TranslationUnit } from "./ast.js";
import { Source } from "./brackets.js";
import { asDeclarations, Lowering } from "./lower/lowering.js";
import { normalize } from "./normalize.js";
import { preprocess } from "./preprocess/preprocess.js";
import { tokenize } from "./tokenize.js";

export interface ParseOptions {
  isLibraryTemplate(name: string): boolean;
  /** The 1-based line on which each of a message's blocks starts. */
  blockStarts?: number[];
}

/** Parses a paste. It throws only `LimitReached`. */
export function parse(code: string, options: ParseOptions): TranslationUnit {
  const { tokens, includes } = preprocess(tokenize(code));
  const lowering = new Lowering(
    new Source(normalize(tokens)),
    options.isLibraryTemplate,
    new Set(),
  );
  const declarations = lowering.unit().flatMap(asDeclarations);
  const hasMain = declarations.some((d) => d.kind === "function" && d.name.last.text === "main");
  return {
    declarations,
    entry: hasMain ? "written" : "none",
    repairs: [...lowering.repairs.values()],
    includes,
    hasOmissions: lowering.reader.mayHaveOmissions,
    declaredNames: lowering.reader.scopes.declared,
  };
}

const INTRINSIC_TEMPLATE = /^__(?:trait_|type_|allocate|unknown)/;

/** Parses a chunk of the prelude. `isTemplate` knows the templates of the other chunks. */
export function parseLibrary(code: string, isTemplate: (name: string) => boolean): Declaration[] {
  const tokens = normalize(preprocess(tokenize(code)).tokens);
  for (const token of tokens) {
    token.line = 0;
    token.written = null;
  }
  const knows = (name: string) => INTRINSIC_TEMPLATE.test(name) || isTemplate(name);
  return new Lowering(new Source(tokens), knows, new Set()).unit().flatMap(asDeclarations);
}
