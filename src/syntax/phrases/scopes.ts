/**
 * What the names declared so far are, as far as syntax can tell. It is no name lookup: it only
 * rules a reading out where that is safe, and `semantics` picks among those that are left.
 */
import type { DeclaredName, FunctionTypeNode, Name, NamePart } from "../ast.js";

export const OBJECT = 1;
export const FUNCTION = 2;
export const TYPE = 4;
export const TEMPLATE = 8;
export const PACK = 16;
export const TYPE_PARAMETER = 32;

export type Place = DeclaredName["place"];

export interface Scope {
  place: Place;
  /** For a class's scope, its name. */
  className: string | null;
  names: Map<string, number> | null;
  /** For the scope of a function's or lambda's parameters: whether `return;` is an error there. */
  returnsValue?: boolean;
  /** Set for the scope of a template's parameters. */
  isTemplate?: true;
}

export class Scopes {
  readonly declared = new Map<string, DeclaredName[]>();
  /** Functions and classes that `name()` is valid for. */
  readonly takesNoArguments = new Set<string>();
  readonly firstBases = new Map<string, Name>();
  /** The first line on which `Super` was taken to mean one of those. */
  superLine: number | null = null;
  stack: Scope[] = [{ place: "namespace", className: null, names: null }];
  /** All that a name is in any class or namespace. */
  private readonly nonLocal = new Map<string, number>();

  /** Each name as it was declared. */
  readonly history: string[] = [];

  constructor(readonly isLibraryTemplate: (name: string) => boolean) {}

  within<T>(place: Place, className: string | null, work: () => T): T {
    const depth = this.stack.length;
    this.stack.push({ place, className, names: null });
    const result = work();
    this.stack.length = depth;
    return result;
  }

  /** Makes `work` run in the scopes that are open now, whenever it is called. */
  capture(work: () => void): () => void {
    const captured = [...this.stack];
    return () => {
      const { stack } = this;
      this.stack = captured;
      work();
      this.stack = stack;
    };
  }

  /** Declares a name in the innermost scope of that place. */
  declare(part: NamePart, meaning: number, place: Place): void {
    const { text, span } = part;
    const places = this.declared.get(text);
    if (!places) this.declared.set(text, [{ span, place }]);
    else if (places.at(-1)?.span.start !== span.start) places.push({ span, place });
    this.history.push(text);
    const scope = this.stack.findLast((candidate) => candidate.place === place);
    if (place !== "local") this.nonLocal.set(text, (this.nonLocal.get(text) ?? 0) | meaning);
    if (!scope || place === "namespace") return;
    scope.names ??= new Map();
    scope.names.set(text, (scope.names.get(text) ?? 0) | meaning);
  }

  /** A using-declaration hides what the name means further out. */
  bringIn(text: string): void {
    const scope = this.stack.at(-1);
    if (!scope || scope.place === "namespace" || !this.nearby(text)) return;
    scope.names ??= new Map();
    scope.names.set(text, (scope.names.get(text) ?? 0) | this.meanings(text, true));
  }

  /** What a failed reading declared from `offset` on is unknown again, so that nothing is blamed. */
  forget(historyLength: number, offset: number): void {
    for (const text of this.history.splice(historyLength)) {
      const places = this.declared.get(text) ?? [];
      while ((places.at(-1)?.span.start ?? -1) >= offset) places.pop();
      if (places.length === 0) this.declared.delete(text);
    }
  }

  /** What an unqualified name is, if an enclosing function, template or class declares it. */
  nearby(text: string): number {
    for (let i = this.stack.length - 1; i > 0; i--) {
      const meaning = this.stack[i]?.names?.get(text);
      if (meaning) return meaning;
    }
    return 0;
  }

  /** All that a name may be; 0 if the paste has not declared it. */
  meanings(text: string, qualified = false): number {
    return (qualified ? 0 : this.nearby(text)) || (this.nonLocal.get(text) ?? 0);
  }

  isSurelyValue(name: Name): boolean {
    if (name.global || name.qualifiers.length > 0) return false;
    const { text } = name.last;
    const scope = this.stack.findLast(({ names }) => names?.has(text));
    // A base's member may hide one of the enclosing class.
    const isOuterMember =
      scope?.place === "class" && scope !== this.stack.findLast(({ place }) => place === "class");
    const nearby = isOuterMember ? 0 : (scope?.names?.get(text) ?? 0);
    const meaning = nearby || (this.isLibraryTemplate(text) ? 0 : this.meanings(text, true));
    return (meaning & (OBJECT | FUNCTION)) !== 0 && (meaning & TYPE) === 0;
  }

  mayBeType(name: Name): boolean {
    return (this.meanings(name.last.text, name.qualifiers.length > 0) & TYPE) !== 0;
  }

  enterFunction({ returns }: FunctionTypeNode): void {
    const scope = this.stack.at(-1);
    const mayBeVoid =
      !returns ||
      ["auto", "decltype"].includes(returns.kind) ||
      (returns.kind === "builtin" && returns.name === "void") ||
      (returns.kind === "named" && this.nearby(returns.name.last.text) !== 0);
    if (scope) scope.returnsValue = !mayBeVoid;
  }

  enterTemplate(): void {
    const scope = this.stack.at(-1);
    if (scope) scope.isTemplate = true;
  }

  returnsValue(): boolean {
    return this.stack.findLast((scope) => scope.returnsValue !== undefined)?.returnsValue ?? false;
  }

  enclosingClass(): string | null {
    return this.stack.findLast((scope) => scope.className !== null)?.className ?? null;
  }
}
