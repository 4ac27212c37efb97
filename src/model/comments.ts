/** A comment is not omitted code, but one that says so is reason enough not to blame the asker. */
import type { Span } from "../syntax/ast.js";

const ELLIPSIS = /\/[/*]\s*(?:\.\.\.|…)/;
const THE_REST = /\/[/*][^\n]*\b(?:etc|others?|rest|more|remaining|omitted)\b/i;

/** `// ...` */
export function hasEllipsisComment(code: string, { start, end, line }: Span): boolean {
  return line > 0 && ELLIPSIS.test(code.slice(start, end));
}

/** `// ... the other overrides` */
export function mentionsTheRest(code: string, span: Span): boolean {
  return hasEllipsisComment(code, span) && THE_REST.test(code.slice(span.start, span.end));
}

export function hasComment(code: string, { start, end, line }: Span): boolean {
  return line > 0 && /\/[/*]/.test(code.slice(start, end));
}
