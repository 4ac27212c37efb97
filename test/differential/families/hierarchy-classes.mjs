import { tag } from "../tags.mjs";

/** A method calls only later names, or a base's function by qualified name, so none recurses. */
export const METHODS = ["f", "g", "h"];

const PARAMETERS = ["", "", "", "int", "int", "int", "long", "double", "A&", "const B*"];
const ARGUMENTS = {
  "": "",
  int: "[[1|2|'c'|2.5||]]",
  long: "[[3L|3]]",
  double: "[[1.5|1.5f|4]]",
  "A&": "$object",
  "const B*": "[[&$object|&$object|nullptr]]",
};
const ACCESS = "[[public|public|public|public|public|public|public|protected|private]]:";

/** A few signatures for each name, which all classes share so that they override and hide. */
export function signatures(random) {
  return METHODS.flatMap((name) => {
    const qualifiers = random.chance(0.15) ? "[[ &| &&| const&]]" : "[[|| const]]";
    return random.times(random.between(1, 3), () => ({
      name,
      parameter: random.pick(PARAMETERS),
      qualifier: random.fill(qualifiers),
    }));
  });
}

export function callOf({ name, parameter }) {
  return `${name}(${ARGUMENTS[parameter]})`;
}

/** Who derives from whom. `ancestors` holds every base, direct or not. */
export function graph(random) {
  const virtualShare = random.pick([0, 0.3, 0.6, 1]);
  const classes = [];
  for (const name of "ABCDEF".slice(0, random.between(3, 6))) {
    const chosen = random.some(classes, random.chance(0.12) ? 0 : 1, random.pick([1, 2, 2, 3]));
    const bases = chosen.map((base) => ({ ...base, isVirtual: random.chance(virtualShare) }));
    const ancestors = [...new Set(bases.flatMap((base) => [base.name, ...base.ancestors]))];
    classes.push({
      name,
      bases,
      ancestors,
      hasVirtualDestructor: random.chance(0.5),
      mayAssign: virtualShare === 0,
    });
  }
  return classes;
}

export function define(random, type, pool) {
  const words = {
    Self: type.name,
    Base: type.ancestors.length > 0 ? type.ancestors : type.name,
    object: "*this",
    access: ACCESS,
    method: METHODS,
    call: pool.map(callOf),
    digit: "[[1|2|3|4|5|6|7|8|9]]",
  };
  const methods = random.keep(distinct(pool), methodShare(type));
  const lines = [
    head(random, type),
    ...constructors(random, type),
    ...(type.hasVirtualDestructor ? [] : random.keep(DESTRUCTOR, 0.6)),
    ...methods.map((signature) => method(random, type, signature, pool)),
    ...random.keep(EXTRAS, 0.25),
    ...random.keep([ASSIGNMENT], type.mayAssign ? 0.5 : 0),
    ...(type.bases.length > 0 ? random.keep(DERIVED_EXTRAS, 0.3) : []),
    ...(type.bases.length > 0 ? [] : random.keep([PURE], 0.2)),
    "};",
  ];
  return random.fillEach(lines.flat(), words);
}

/** Where paths join, an overrider is needed more often. */
function methodShare({ bases }) {
  return [0.85, 0.45][bases.length] ?? 0.7;
}

function distinct(pool) {
  return [...new Map(pool.map((signature) => [JSON.stringify(signature), signature])).values()];
}

/** A virtual destructor shares the head's line: no cut can then make a `delete` undefined. */
function head(random, { bases, hasVirtualDestructor }) {
  const access = () => (random.chance(0.88) ? "public" : "[[protected|private]]");
  const list = bases.map((base) => `${base.isVirtual ? "virtual " : ""}${access()} ${base.name}`);
  const destructor = hasVirtualDestructor ? ` public: virtual ~$Self() { ${tag()} }` : "";
  return `struct $Self${list.length > 0 ? ` : ${list.join(", ")}` : ""} {${destructor}`;
}

function constructors(random, { bases, ancestors }) {
  const virtuals = ancestors.filter(() => random.chance(0.15));
  const names = [...new Set([...bases.map((base) => base.name), ...virtuals])];
  const initializers = random.some(names, 1, 3).map((name) => `${name}(x + $digit)`);
  const list = initializers.length > 0 ? ` : ${initializers.join(", ")}` : "";
  const calls = () => random.keep(["$call;", "[[this->|$Base::|self()->]]$call;"], 0.35);
  const delegation = random.chance(0.15) ? " : $Self($digit)" : "";
  return [
    [`public: $Self()${delegation} { ${tag()}`, ...calls(), "}"],
    ...random.keep([[`public: explicit $Self(int x)${list} { ${tag("x")}`, ...calls(), "}"]], 0.8),
  ];
}

function method(random, type, { name, parameter, qualifier }, pool) {
  const isInt = parameter === "int";
  const declared = isInt ? "int x[[| = $digit| = $digit]]" : parameter;
  const isVirtual = random.chance(type.bases.length > 0 ? 0.25 : 0.65);
  const suffix = type.bases.length > 0 ? "[[|||||| override| override| final]]" : "";
  const start = `$access ${isVirtual ? "virtual " : ""}void ${name}(${declared})${qualifier}`;
  const opening = `${start}${suffix} { ${isInt ? tag("x") : tag()}`;
  const later = pool.filter((other) => other.name > name).map(callOf);
  const calls = [
    ...random.keep(later, 0.12).map((call) => `[[||this->|$Self::]]${call};`),
    ...random.keep(type.ancestors, 0.15).map((base) => `${base}::${callOf({ name, parameter })};`),
  ];
  return calls.length > 0 ? [opening, ...calls, "}"] : `${opening} }`;
}

const DESTRUCTOR = [[`public: ~$Self() { ${tag()}`, "[[$call|$Base::$call|self()]];", "}"]];

/** Only `main` calls it, so no constructor or destructor reaches a pure function. */
const PURE = "public: virtual void run() = 0;";

/** Not where bases are virtual: how often those are assigned is unspecified. */
const ASSIGNMENT = `public: [[virtual |]]$Self& operator=(const [[$Self|$Base]]&) { ${tag()} return *this; }`;

const EXTRAS = [
  "$access int n = $digit;",
  "public: int n = $digit;",
  "private: Part part$Self{$digit};",
  `public: virtual $Self* self() { ${tag()} return this; }`,
  `public: [[virtual |]]$Self* self() { ${tag()} return this; }`,
  `$access virtual const [[$Self|$Base]]& view() const { ${tag()} return *this; }`,
  `$access static void shared([[|int = 0]]) { ${tag()} }`,
  `public: [[virtual |]]void operator()(int x = $digit) const { ${tag("x")} }`,
  `public: $Self(const $Self&) { ${tag()} }`,
  `public: friend void visit([[const |]]$Self& x) { ${tag()} x.$call; }`,
  "friend int main();",
];

const DERIVED_EXTRAS = [
  "$access using $Base::$method;",
  "public: using $Base::$method;",
  "public: using $Base::[[n|shared|operator()|operator=]];",
  `public: $Self* self() override { ${tag()} return this; }`,
  `public: void run() override { ${tag()} }`,
  `$access void run() { ${tag()} }`,
  `public: void run() { ${tag()} }`,
  `public: void touch([[$Base|$Self]]& other) { ${tag()} other.$call; }`,
];
