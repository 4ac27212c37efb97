/** The picture of one call: its classes, their virtual functions and the object's parts, as DOT. */
import { type ClassEntity, type FunctionEntity, isFromLibrary } from "../../model/entities.js";
import { isDerivedFrom, subobjectsOf } from "../../model/hierarchy.js";
import { parameterList } from "../../model/names.js";
import type { Analysis } from "../analysis.js";
import type { Diagram } from "../answer.js";
import type { Entry } from "../entries.js";
import { withoutInsides } from "../naming.js";
import { distinct, list, shorten } from "../prose.js";
import { present } from "../reason.js";
import { lineage, type Member, overriderFor, ownFunctions } from "../relatives.js";
import { nameOf, type Scene, sceneOf } from "./scene.js";

const MAX_COLUMNS = 4;

const MAX_ROWS = 5;

const INK = "#1b1b1b";

const SHADE = "#e8e8e8";

const RUNS = "#ffe08a";

function escaped(text: string, max = 30): string {
  const visible = shorten(text.replace(/[\p{C}\p{Zl}\p{Zp}]/gu, " "), max);
  return (
    visible
      .replace(/[&<>"'\\[\]]/g, (character) => `&#${character.charCodeAt(0)};`)
      .replaceAll("&#92;", "&#92;&#92;") || " "
  );
}

function memberText(fn: Member): string {
  const name = fn.role === "destructor" ? `~${fn.owner?.name}` : fn.name;
  return name + (fn.kind === "function" ? withoutInsides(parameterList(fn.type)) : "<T>(…)");
}

function rolesOf(scene: Scene, cls: ClassEntity): string[] {
  return present([
    cls === scene.declared && "declared type",
    cls === scene.foundIn && "lookup stops here",
    cls === scene.dynamic && "the object's class",
    cls === scene.original?.cls && scene.original.role,
  ]);
}

function membersOf({ name }: Scene, cls: ClassEntity): Member[] {
  if (name === null) return [];
  return name.startsWith("~") || name.startsWith("(")
    ? present([cls.destructor])
    : ownFunctions(cls, name).slice(0, 4);
}

const row = (...cells: string[]): string => `<tr>${cells.join("")}</tr>`;

const cell = (text: string, attributes = ""): string => `<td ${attributes}>${text}</td>`;

const table = (rows: string[], attributes: string): string =>
  `<table cellspacing="0" cellpadding="5" ${attributes}>${rows.join("")}</table>`;

function classNode(scene: Scene, cls: ClassEntity): string {
  const runs = (fn: Member): boolean =>
    scene.targets.some((one) => one === fn || one.instance?.template === fn);
  const members = membersOf(scene, cls).map((fn) => {
    const isVirtual = fn.kind === "function" && fn.isVirtual;
    const text = escaped(
      `${isVirtual ? "virtual " : ""}${memberText(fn)}${fn.kind === "function" && fn.isPure ? " = 0" : ""}`,
      34,
    );
    const mark = scene.targets.length > 1 ? "may run" : "runs";
    return row(
      runs(fn) ? cell(`${text}<br/>▲ ${mark}`, `bgcolor="${RUNS}" border="2"`) : cell(text),
    );
  });
  const roles = rolesOf(scene, cls)
    .map((role) => `• ${escaped(role)}<br align="left"/>`)
    .join("");
  const rows = [
    row(cell(`<font point-size="17">${escaped(nameOf(cls), 24)}</font>`, `bgcolor="${SHADE}"`)),
    ...members,
  ];
  if (roles) rows.push(row(cell(`<font point-size="13">${roles}</font>`, 'align="left"')));
  const style = cls === scene.original?.cls ? 'style="dashed"' : "";
  return `c${cls.id} [label=<${table(rows, `border="${cls === scene.dynamic ? 3 : 1}" cellborder="0" ${style}`)}>]`;
}

function edges({ classes }: Scene): string[] {
  return classes.flatMap((cls) => {
    const above = classes.filter((base) => isDerivedFrom(cls, base));
    return above.flatMap((base) => {
      const direct = cls.bases.find(({ entity }) => entity === base);
      if (!direct && above.some((between) => isDerivedFrom(between, base))) return [];
      const words = direct
        ? present([
            direct.isVirtual && "virtual",
            direct.access !== "public" && direct.access,
          ]).join(" ")
        : "…";
      return `c${base.id} -> c${cls.id} [label=" ${words}" style=${direct ? "solid" : "dotted"}]`;
    });
  });
}

/** One row for each virtual function, with the class whose version each class runs. */
function virtualTable(scene: Scene): { label: string; alt: string } | null {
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
function partsTable(scene: Scene): { label: string; alt: string } | null {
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

function describe(scene: Scene): string[] {
  return scene.classes.map((cls) => {
    const bases = cls.bases.map(({ entity }) => nameOf(entity));
    const running = scene.targets
      .filter(({ owner }) => owner === cls)
      .map((fn) => `its ${memberText(fn)} ${scene.targets.length > 1 ? "may run" : "runs"}`);
    const said = [
      ...(bases.length > 0 ? [`derives from ${list(bases)}`] : []),
      ...rolesOf(scene, cls),
      ...running,
    ];
    return `${nameOf(cls)}${said.length > 0 ? `: ${said.join("; ")}` : ""}.`;
  });
}

export function diagramOf(analysis: Analysis, focus: Entry | null): Diagram | null {
  const scene = sceneOf(analysis, focus);
  if (!scene) return null;
  const panels = present([virtualTable(scene), partsTable(scene)]);
  const more = scene.hidden > 0 ? `${scene.hidden} more classes are left out.` : "";
  const footer = [...panels.map(({ label }) => label), ...present([more])].map((one) =>
    row(cell(one)),
  );
  const dot = [
    "digraph {",
    // The graph's label is drawn below the classes, and the cluster's above them.
    `graph [fontname=Courier fontsize=14 fontcolor="${INK}" bgcolor=white pad=0.2 nodesep=0.3 ranksep=0.35 labelloc=b${footer.length > 0 ? ` label=<${table(footer, 'border="0"')}>` : ""}]`,
    `node [shape=plain fontname=Courier fontsize=14 fontcolor="${INK}"]`,
    "edge [dir=back arrowtail=empty fontname=Courier fontsize=12]",
    `subgraph cluster { peripheries=0 labelloc=t fontsize=18 label=<${escaped(scene.title, 36)}>`,
    ...scene.classes.map((cls) => classNode(scene, cls)),
    ...edges(scene),
    "}}",
  ].join("\n");
  const alt = [
    `Class diagram for ${scene.title}.`,
    ...describe(scene),
    ...panels.map((one) => one.alt),
    more,
  ];
  return { dot, alt: shorten(alt.join(" ").trim(), 1000) };
}
