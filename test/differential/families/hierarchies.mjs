import { show, tag } from "../tags.mjs";
import { callOf, define, graph, signatures } from "./hierarchy-classes.mjs";

const PART = [
  "struct Part {",
  "int id;",
  `Part(int x) : id(x) { ${tag("id")} }`,
  `~Part() { ${tag("id")} }`,
  "};",
];

/** `$d` is an object of class `$D`, which is or derives from `$Mid`, as that does from `$Top`. */
const STATEMENTS = [
  "$d.$call;",
  "$d.$call;",
  "$d.[[$Mid|$Top]]::$call;",
  "{ [[|const ]]$Top& r = $d; r.$call; }",
  "{ [[|const ]]$Top* p = &$d; p->$call; }",
  "{ [[|const ]]$Mid* p = &$d; p->$call; }",
  "{ $Mid* p = &$d; p->$Top::$call; }",
  "{ $Mid& m = $d; $Top& t = m; t.$call; }",
  "static_cast<[[$Top&|const $Top&|$Mid&&|$Top]]>($d).$call;",
  "(($Top*)&$d)->$call;",
  "{ $Top sliced = $d; sliced.$call; }",
  "{ $Mid m; $Top& t = m; t = $d; t.$call; }",
  "{ $D copy[[($d)|; copy = $d]]; }",
  "$D([[|5]]).$call;",
  "{ const $Top& r = $D([[|6]]); r.$call; }",
  "{ $Top* p = &$d; static_cast<[[$Mid|$D]]*>(p)->$call; }",
  `{ $Top* p = &$d; if (auto* q = dynamic_cast<$Any*>(p)) q->$call; else ${show(0)} }`,
  `{ $Mid& m = $d; $Top* p = &m; ${show("dynamic_cast<$Any*>(p) != nullptr")} }`,
  `{ $Top& r = $d; try { dynamic_cast<$Any&>(r).$call; } catch (...) { ${show(0)} } }`,
  `{ $Top* p = &$d; ${show("dynamic_cast<void*>(p) == &$d")} }`,
  "{ void ([[$Top|$Mid|$D]]::*m)($parameter)$qualifier = &$Top::$name; ($d.*m)($argument); }",
  "{ auto m = &$Mid::$name; $Mid* p = &$d; (p->*m)($argument); }",
  `{ int $Mid::*m = &$Top::n; ${show("$d.*m")} }`,
  `{ $Top& r = $d; r.n += 10; ${show("$d.[[|$Mid::]]n")} }`,
  "{ $Top* p = &$d; p->self()->$call; }",
  "{ $Mid& r = $d; r.view().$call; }",
  "{ $Mid& r = $d; r[[.shared()|()|(4)|.run()|.touch($d)]]; }",
  "{ $Top& r = $d; r.run(); }",
  "visit($d);",
  "(true ? $d : $object).$call;",
  `try { throw [[$D()|$d]]; } catch ($Any& e) { e.$call; } catch (...) { ${show(0)} }`,
  `try { throw &$d; } catch (const $Top* e) { ${show(1)} } catch (...) { ${show(0)} }`,
];
const DELETION = "{ $Top* p = new $D[[|(7)]]; p->$call; delete p; }";

function statement(random, classes, pool) {
  const named = (name) => classes.find((type) => type.name === name);
  const above = (type) => named(random.pick(type.ancestors) ?? type.name);
  const type = random.pick(classes.slice(1));
  const middle = random.chance(0.5) ? type : above(type);
  const top = above(middle);
  const signature = random.pick(pool);
  const deletes = top.hasVirtualDestructor && random.chance(0.1);
  return random.fill(deletes ? DELETION : STATEMENTS, {
    ...signature,
    argument: callOf(signature).slice(signature.name.length + 1, -1),
    call: pool.map(callOf),
    D: type.name,
    d: type.name.toLowerCase(),
    Mid: middle.name,
    Top: top.name,
    Any: classes.map(({ name }) => name),
    object: classes.map(({ name }) => name.toLowerCase()),
  });
}

/** Dispatch, lookup and access in a random graph of classes. */
export function hierarchies(random) {
  const classes = graph(random);
  const pool = signatures(random);
  return [
    "int main();",
    "struct B;",
    PART,
    classes.map((type) => define(random, type, pool)),
    "int main() {",
    classes.map(({ name }) => `${name} ${name.toLowerCase()};`),
    random.times(60, () => statement(random, classes, pool)),
    "}",
  ];
}
