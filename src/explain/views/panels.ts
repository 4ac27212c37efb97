/** The tables below a diagram's classes: virtual functions, and the parts of an object. */

import { type ClassEntity, type FunctionEntity, isFromLibrary } from "../../model/entities.js";
import { subobjectsOf } from "../../model/hierarchy.js";
import { distinct, list } from "../prose.js";
import { present } from "../reason.js";
import { lineage, overriderFor } from "../relatives.js";
import { cell, escaped, memberText, RUNS, row, SHADE, table } from "./markup.js";
import { nameOf, type Scene } from "./scene.js";

const MAX_COLUMNS = 4;
const MAX_ROWS = 5;

/** One row for each virtual function, with the class whose version each class runs. */
export function virtualTable(scene: Scene): { label: string; alt: string } | null {
  const introduced = scene.classes.flatMap((cls) =>
    cls.methods.filter(
      (fn) => fn.isVirtual && fn.overrides.length === 0 && fn.role !== "destructor",
    ),
  );
  const functions = introduced
    .toSorted((a, b) => Number(b.name === scene.name) - Number(a.name === scene.name))
    .slice(0, MAX_ROWS);
  const key = distinct(
    present([scene.declared, scene.dynamic, scene.original?.cls, ...scene.classes.toReversed()]),
  ).slice(0, MAX_COLUMNS);
  const columns = scene.classes.filter((cls) => key.includes(cls));
  if (functions.length === 0) return null;
  const version = (cls: ClassEntity, fn: FunctionEntity): string => {
    const found = overriderFor(cls, fn);
    if (!found?.owner) return "–";
    return found.isPure ? "pure" : `${found.owner.name}'s`;
  };
  const isHit = (cls: ClassEntity, fn: FunctionEntity): boolean =>
    cls === scene.dynamic && scene.targets.includes(overriderFor(cls, fn) as FunctionEntity);
  const rows = functions.map((fn) =>
    row(
      cell(escaped(memberText(fn), 20), 'align="left"'),
      ...columns.map((cls) =>
        isHit(cls, fn)
          ? cell(`▶${escaped(version(cls, fn), 13)}`, `bgcolor="${RUNS}"`)
          : cell(escaped(version(cls, fn), 13)),
      ),
    ),
  );
  const heading = row(
    ...["virtual", ...columns.map(nameOf)].map((text) =>
      cell(escaped(text, 13), `bgcolor="${SHADE}"`),
    ),
  );
  const alt = functions.map(
    (fn) =>
      `${memberText(fn)}: ${columns
        .filter((cls) => overriderFor(cls, fn))
        .map((cls) => `${nameOf(cls)} has ${version(cls, fn)}`)
        .join(", ")}`,
  );
  return {
    label: table([heading, ...rows], 'border="0" cellborder="1"'),
    alt: `Virtual functions. ${alt.join("; ")}.`,
  };
}

/** The object as nested boxes. A virtual base stands once, beside the rest. */
export function partsTable(scene: Scene): { label: string; alt: string } | null {
  const isSliced = scene.original?.role === "sliced off";
  const whole = scene.original?.cls ?? scene.dynamic ?? scene.classes.at(-1);
  if (!whole) return null;
  const parts = subobjectsOf(whole);
  const isDiamond = whole.virtualBases.length > 0 || parts.length > lineage(whole).length;
  if ((!isSliced && !isDiamond) || parts.length > 10) return null;
  const box = (cls: ClassEntity, note: string, extra: string[] = []): string => {
    const isKept = isSliced && cls === scene.dynamic;
    const inner = [
      ...cls.bases.filter(({ isVirtual }) => !isVirtual).map(({ entity }) => box(entity, "")),
      ...extra,
    ];
    const fields =
      cls.fields.length > 0 && !isFromLibrary(cls)
        ? `<br/><font point-size="12">${escaped(cls.fields.map(({ name }) => name).join(", "), 24)}</font>`
        : "";
    const title = cell(escaped(nameOf(cls), 20) + (isKept ? " (copied)" : note) + fields);
    return table(
      [row(title), ...inner.map((one) => row(cell(one)))],
      `border="${isKept ? 3 : 1}" cellborder="0" bgcolor="${isKept ? RUNS : "white"}"`,
    );
  };
  const shared = whole.virtualBases.map((cls) => box(cls, " (shared)"));
  const names = parts
    .slice(1)
    .map(({ cls, base }) => `${base?.isVirtual ? "a shared " : ""}${nameOf(cls)}`);
  const copied =
    isSliced && scene.dynamic ? ` Only the ${nameOf(scene.dynamic)} part was copied.` : "";
  return {
    label: box(whole, isSliced ? " (the rest is lost)" : " object", shared),
    alt: `One ${nameOf(whole)} holds these parts: ${list(names, "and", 10)}.${copied}`,
  };
}
