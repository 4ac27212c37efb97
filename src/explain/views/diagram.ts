/** The picture of one call: its classes, their virtual functions and the object's parts, as DOT. */
import type { ClassEntity } from "../../model/entities.js";
import { isDerivedFrom } from "../../model/hierarchy.js";
import type { Analysis } from "../analysis.js";
import type { Diagram } from "../answer.js";
import type { Entry } from "../entries.js";
import { list, shorten } from "../prose.js";
import { present } from "../reason.js";
import { type Member, ownFunctions } from "../relatives.js";
import { cell, escaped, INK, memberText, RUNS, row, SHADE, table } from "./markup.js";
import { partsTable, virtualTable } from "./panels.js";
import { nameOf, type Scene, sceneOf } from "./scene.js";

function rolesOf(scene: Scene, cls: ClassEntity): string[] {
  const isAtWork = scene.original !== null && scene.original.role !== "sliced off";
  return present([
    cls === scene.declared && "declared type",
    cls === scene.foundIn && "lookup stops here",
    cls === scene.dynamic && (isAtWork ? "the object, for now" : "the object's class"),
    cls === scene.original?.cls && scene.original.role,
  ]);
}

function membersOf({ name }: Scene, cls: ClassEntity): Member[] {
  if (name === null) return [];
  return name.startsWith("~") || name.startsWith("(")
    ? present([cls.destructor])
    : ownFunctions(cls, name).slice(0, 4);
}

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
      runs(fn)
        ? cell(`${text}<br/>▲ ${mark}`, `bgcolor="${RUNS}" border="2"`)
        : cell(scene.hiddenFunctions.includes(fn) ? `${text}<br/>✕ hidden` : text),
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
      const style = direct ? (direct.isVirtual ? "dashed" : "solid") : "dotted";
      return `c${base.id} -> c${cls.id} [label=" ${words}" style=${style}]`;
    });
  });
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
