import { distance } from "fastest-levenshtein";

/** The number of slips between two texts; null if there are too many to be slips. */
export function typos(typed: string, name: string): number | null {
  const allowed = Math.min(3, Math.floor(Math.max(typed.length, name.length) / 4));
  if (Math.abs(typed.length - name.length) > allowed) return null;
  const edits = distance(typed, name);
  const slips = edits === 2 && isSwap(typed, name) ? 1 : edits;
  return slips <= allowed ? slips : null;
}

function isSwap(a: string, b: string): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2);
}
