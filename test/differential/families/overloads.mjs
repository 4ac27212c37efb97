import { tag } from "../tags.mjs";
import { operators } from "./overload-operators.mjs";
import { convertingClasses, NUMBERS, THEMES, TYPES, VALUES, VARIABLES } from "./overload-types.mjs";

function signature(random, type) {
  if (NUMBERS.includes(type)) return [`${type} v`, tag("(int)v")];
  return [type !== "..." && random.chance(0.08) ? `${type}, int = 0` : type, tag()];
}

function overloadsOf(random, types, declare) {
  return random.some(types, 2, 5).map((type) => {
    const [parameters, body] = signature(random, type);
    return `${random.fill(declare(parameters))} ${random.chance(0.06) ? "= delete;" : `{ ${body} }`}`;
  });
}

function functions(random, name) {
  const { types, values } = random.pick(THEMES);
  return {
    declarations: overloadsOf(random, types, (parameters) => `void ${name}(${parameters})`),
    statements: random.some(values, 10).map((value) => `${name}(${value});`),
  };
}

/** Only numbers, so that no call depends on the order in which arguments are evaluated. */
function pairs(random, name) {
  const words = { type: random.some(NUMBERS, 4), value: VALUES };
  const declaration = `void ${name}($type, [[$type|$type|$type = 0|...]]) { ${tag()} }`;
  return {
    declarations: random.times(4, () => random.fill(declaration, words)),
    statements: random.times(10, () =>
      random.fill(`${name}($value[[, $value|, $value|]]);`, words),
    ),
  };
}

function methods(random, name) {
  const { types, values } = random.pick(THEMES);
  const qualifier = random.pick(["[[| const| volatile]]", "[[ &| &&| const&| const&&]]"]);
  const few = random.some(types, 2);
  const declare = (parameters) =>
    `[[public|public|public|private]]: void m(${parameters})${qualifier}`;
  const type = name.toUpperCase();
  const object = [name, `${type}()`, `static_cast<const ${type}[[&|&&]]>(${name})`];
  const members = overloadsOf(random, [...few, ...few, ...few], declare);
  return {
    declarations: [`struct ${type} {`, members, `} ${name};`],
    statements: random.times(10, () => random.fill("$object.m($values);", { object, values })),
  };
}

function constructors(random, name) {
  const { types, values } = random.pick(THEMES);
  const type = name.toUpperCase();
  const forms = [
    "{ $type v($values); }",
    "{ $type v = $values; }",
    "{ $type v[[| = ]]{$values}; }",
  ];
  const members = overloadsOf(random, types, (list) => `[[|||explicit ]]${type}(${list})`);
  return {
    declarations: [`struct ${type} {`, members, "};"],
    statements: random.times(10, () => random.fill(forms, { type, values })),
  };
}

const CONVERSIONS = [
  "{ $type v = $from; }",
  "{ $type v[[($from)|{$from}]]; }",
  "(void)static_cast<$type>($from);",
  "{ [[Wrap|Box]] v[[($value)|{$value}| = $value| = {$value}|{1, 2}|(1, 2)|{}]]; }",
  "if ([[|!]]$from) {}",
  "(void)($from [[+|<|==|&&]] [[1|2.5|red]]);",
];

function conversions(random) {
  const words = {
    type: ["int", "long", "double", "bool", "const int&", "int&&", "Wrap", "Top", "const Top&"],
    from: ["source", "frozen", "heir", "Source()"],
    value: [...VALUES, "source", '"text"', "bottom"],
  };
  return { declarations: [], statements: random.times(10, () => random.fill(CONVERSIONS, words)) };
}

/** Overload sets over arithmetic, enum, pointer, reference and class types. */
export function overloads(random) {
  const makers = [functions, functions, functions, pairs, methods, constructors, conversions];
  const parts = random.times(6, (index) => random.pick(makers)(random, `f${index}`));
  if (random.chance(0.5)) parts.push(operators(random));
  return [
    "#include <initializer_list>",
    random.fillEach(TYPES),
    convertingClasses(random),
    parts.map((part) => part.declarations),
    "int main() {",
    VARIABLES,
    parts.map((part) => part.statements),
    "}",
  ];
}
