import { tag } from "../tags.mjs";

const COPY = `{ ${tag("o.v")} v = o.v + 10;`;
const MOVE = `{ ${tag("o.v")} v = o.v; o.v = 0;`;

/** Each special member, its body, and how a written one treats its base or member `part`. */
const SPECIAL_MEMBERS = [
  { head: "$T([[const |const |const |const |]]$T& o)", body: `${COPY} }`, passes: "o" },
  { head: "$T($T&& o)[[| noexcept]]", body: `${MOVE} }`, passes: "[[o|static_cast<$T&&>(o)]]" },
  {
    head: "$T& operator=([[const $T&|const $T&|const $T&|$T]] o)",
    body: `${COPY} return *this; }`,
  },
  { head: "$T& operator=($T&& o)[[| noexcept]]", body: `${MOVE} return *this; }` },
];

function specialMember(random, { head, body, passes }, base, share) {
  if (!random.chance(share)) return [];
  const start = passes && random.chance(0.05) ? `explicit ${head}` : head;
  if (random.chance(0.3)) return `${start} = [[default|default|delete]];`;
  const initializer = base && passes && random.chance(0.7) ? ` : ${base}(${passes})` : "";
  return `${start}${initializer} ${body}`;
}

/** A class with any mix of special members, which may hold or derive from earlier ones. */
export function defineClass(random, name, earlier) {
  const base = random.chance(0.45) ? random.pick(earlier) : undefined;
  const fields = random
    .some(earlier, 0, 2)
    .map((type, index) => `${type} m${index}[[|||{3}|[2] ]];`);
  const share = earlier.length === 0 ? 0.85 : random.pick([0, 0.3, 0.6, 0.9]);
  const lines = [
    `struct $T${base ? ` : [[|||virtual ]]${base}` : ""} {`,
    "int v = 1;",
    ...fields,
    ...random.keep(["const int fixed = 1;"], 0.05),
    random.chance(0.7) ? `$T() { ${tag()} }` : "$T() = default;",
    `[[|||explicit ]]$T(int x) : v(x) { ${tag("x")} }`,
    ...SPECIAL_MEMBERS.flatMap((member) => specialMember(random, member, base, share)),
    ...random.keep(
      [random.chance(0.85) ? `~$T() { ${tag("v")} }` : "~$T() = default;"],
      0.25 + share,
    ),
    `$T& self() { ${tag("v")} return *this; }`,
    "};",
  ];
  return random.fillEach(lines, { T: name }).map((line) => line.replace(" ;", ";"));
}
