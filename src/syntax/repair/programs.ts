/**
 * A long message may hold several programs that use the same names. Mixed, they would show errors
 * that none of them has, so what belongs only to another program is left out.
 */
import type { Repair, Statement } from "../ast.js";
import { templated } from "../phrases/declare.js";
import type { Token } from "../token.js";
import { declarationsOf, isLoose, isMain, namesDeclaredBy, namesUsedBy } from "./items.js";
import { definitionName, identity } from "./versions.js";

export function withoutOtherPrograms(
  items: Statement[],
  tokens: Token[],
  repairs: Repair[],
): Statement[] {
  const versions = laterVersions(items, tokens);
  const main = items.findLast(isMain);
  if (versions.size === 0 || !main) return items;
  const at = items.indexOf(main);
  // After the only `main`, a new version is an edit. After the last of several, it starts afresh.
  const hasSeveral = items.findIndex(isMain) < at;
  const end = hasSeveral ? items.findIndex((item, i) => i > at && versions.has(item)) : -1;
  const program = end < 0 ? items : items.slice(0, end);
  const stale = staleItems(program, versions, tokens);
  const needed = neededBy(main, program, tokens);
  const kept = program.filter((item) => !stale.has(item) || needed.has(item) || isMain(item));
  if (kept.length < items.length) {
    const text = "what belongs to another version of the program is left out";
    repairs.push({ kind: "several-versions", line: main.span.line, text });
  }
  return kept;
}

/** The items that define again what an earlier one did. */
function laterVersions(items: Statement[], tokens: Token[]): Set<Statement> {
  const byName = new Map<string, Statement[]>();
  for (const item of items) {
    const name = isMain(item) ? "" : definitionName(item);
    if (name && !byName.get(name)?.push(item)) byName.set(name, [item]);
  }
  const later = new Set<Statement>();
  for (const namesakes of byName.values()) {
    if (namesakes.length < 2) continue;
    const seen = new Set<string | null>();
    for (const item of namesakes) {
      const key = identity(item, tokens);
      if (key !== null && seen.has(key)) later.add(item);
      seen.add(key);
    }
  }
  return later;
}

/** What was written against a definition that is replaced further down, directly or not. */
function staleItems(items: Statement[], versions: Set<Statement>, tokens: Token[]): Set<Statement> {
  const lastVersions = new Map<string, Statement>();
  for (const item of items) if (versions.has(item)) lastVersions.set(definitionName(item), item);
  const outdated = new Set<string>();
  const stale = new Set<Statement>();
  for (const item of items) {
    const name = definitionName(item);
    const last = lastVersions.get(name);
    if (last === item) outdated.delete(name);
    else if (last) outdated.add(name);
    else if ([...namesUsedBy(item, tokens)].some((used) => outdated.has(used))) {
      stale.add(item);
      for (const declared of namesDeclaredBy(item)) outdated.add(declared);
    }
  }
  return stale;
}

/** The items that `main` and the statements after it lead to, going by names. */
function neededBy(main: Statement, items: Statement[], tokens: Token[]): Set<Statement> {
  const providers = new Map<string, Statement[]>();
  for (const item of items) {
    for (const name of [...namesDeclaredBy(item), ...ownersOf(item)]) {
      if (!providers.get(name)?.push(item)) providers.set(name, [item]);
    }
  }
  // An operator is used without its name.
  const operators = items.filter((item) => /^operator\W/.test(definitionName(item)));
  const needed = new Set([main, ...items.slice(items.indexOf(main)).filter(isLoose), ...operators]);
  for (const item of needed) {
    for (const name of namesUsedBy(item, tokens)) {
      for (const provider of providers.get(name) ?? []) needed.add(provider);
      providers.delete(name);
    }
  }
  return needed;
}

/** The class or template that a member's definition or a specialization adds to. */
function ownersOf(item: Statement): string[] {
  return declarationsOf(item).flatMap((declaration) => {
    const inner = templated(declaration);
    if (inner.kind !== "function" && inner.kind !== "variable" && inner.kind !== "class") return [];
    return (inner.name.qualifiers[0] ?? inner.name.last).text;
  });
}
