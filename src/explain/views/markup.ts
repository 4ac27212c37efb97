import { parameterList } from "../../model/names.js";
import { withoutInsides } from "../naming.js";
import { shorten } from "../prose.js";
import type { Member } from "../relatives.js";

export const INK = "#1b1b1b";
export const SHADE = "#e8e8e8";
export const RUNS = "#ffe08a";

export function escaped(text: string, max = 30): string {
  const visible = shorten(text.replace(/[\p{C}\p{Zl}\p{Zp}]/gu, " "), max);
  return (
    visible
      .replace(/[&<>"'\\[\]]/g, (character) => `&#${character.charCodeAt(0)};`)
      .replaceAll("&#92;", "&#92;&#92;") || " "
  );
}

export function memberText(fn: Member): string {
  const name = fn.role === "destructor" ? `~${fn.owner?.name}` : fn.name;
  return name + (fn.kind === "function" ? withoutInsides(parameterList(fn.type)) : "<T>(…)");
}

export const row = (...cells: string[]): string => `<tr>${cells.join("")}</tr>`;

export const cell = (text: string, attributes = ""): string => `<td ${attributes}>${text}</td>`;

export const table = (rows: string[], attributes: string): string =>
  `<table cellspacing="0" cellpadding="5" ${attributes}>${rows.join("")}</table>`;
