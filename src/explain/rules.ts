/** The rules that a report can cite, and where each is written down. The ids never change. */

type Row = readonly [title: string, section: string, cppreferencePage: string];

const RULES = {
  "virtual-override": ["Virtual calls", "class.virtual", "language/virtual"],
  "non-virtual": ["Non-virtual calls", "expr.call", "language/member_functions"],
  "qualified-call": ["Qualified calls", "class.virtual", "language/virtual"],
  "ctor-dtor-dispatch": [
    "Virtual calls in constructors and destructors",
    "class.cdtor",
    "language/virtual",
  ],
  slicing: ["Object slicing", "class.copy.ctor", "language/copy_constructor"],
  "default-argument": ["Default arguments", "dcl.fct.default", "language/default_arguments"],
  "signature-mismatch": ["An override that is not one", "class.virtual", "language/override"],
  "invalid-override": ["Forbidden overrides", "class.virtual", "language/final"],
  "covariant-return": ["Covariant return types", "class.virtual", "language/virtual"],
  "virtual-destructor": ["Virtual destructors", "class.dtor", "language/destructor"],
  "non-virtual-destructor": [
    "Deleting without a virtual destructor",
    "expr.delete",
    "language/delete",
  ],
  "construction-order": [
    "Order of construction and destruction",
    "class.base.init",
    "language/constructor",
  ],
  "pure-virtual": ["Pure virtual functions", "class.abstract", "language/abstract_class"],
  "static-member": ["Static members", "class.static", "language/static"],
  "virtual-base": ["Virtual base classes", "class.mi", "language/derived_class"],
  dominance: ["Dominance", "class.member.lookup", "language/unqualified_lookup"],
  "ambiguous-base": ["Ambiguous bases", "class.member.lookup", "language/derived_class"],
  "dynamic-cast": ["Run-time type checks", "expr.dynamic.cast", "language/dynamic_cast"],
  "bad-downcast": ["Bad downcasts", "expr.static.cast", "language/static_cast"],
  "member-pointer": ["Pointers to members", "expr.mptr.oper", "language/pointer"],
  callable: ["Callable objects", "over.call", "utility/functional"],
  "name-hiding": ["Name hiding", "class.member.lookup", "language/unqualified_lookup"],
  "using-declaration": ["Using-declarations", "namespace.udecl", "language/using_declaration"],
  adl: ["Argument-dependent lookup", "basic.lookup.argdep", "language/adl"],
  "dependent-base": ["Dependent bases", "temp.dep", "language/dependent_name"],
  "dependent-name": [
    "Names that depend on a template parameter",
    "temp.res.general",
    "language/dependent_name",
  ],
  "declared-later": ["Declared too late", "temp.res", "language/dependent_name"],
  "undeclared-name": ["Names out of sight", "basic.lookup.unqual", "language/unqualified_lookup"],
  "no-such-member": ["No such member", "expr.ref", "language/operator_member_access"],
  "incomplete-type": ["Incomplete types", "basic.def.odr", "language/type"],
  access: ["Access control", "class.access", "language/access"],
  "overload-static-type": [
    "Overloads use static types",
    "over.match",
    "language/overload_resolution",
  ],
  "conversion-rank": ["Ranking of conversions", "over.ics.rank", "language/overload_resolution"],
  "const-overload": ["Overloading on const", "over.match.funcs", "language/member_functions"],
  "value-category": ["Lvalues and rvalues", "over.ics.ref", "language/value_category"],
  "user-conversion": ["User-defined conversions", "over.ics.user", "language/implicit_conversion"],
  "initializer-list": [
    "Braces and initializer lists",
    "over.match.list",
    "language/list_initialization",
  ],
  operator: ["Overloaded operators", "over.match.oper", "language/operators"],
  "copy-move": ["Copying and moving", "class.copy.ctor", "language/rule_of_three"],
  "copy-elision": ["Copy elision", "class.copy.elision", "language/copy_elision"],
  "template-vs-function": [
    "Template or plain function",
    "over.match.best",
    "language/overload_resolution",
  ],
  "more-specialized": [
    "The more specialized template",
    "temp.func.order",
    "language/function_template",
  ],
  specialization: [
    "Template specializations",
    "temp.expl.spec",
    "language/template_specialization",
  ],
  constraint: ["Deduction and constraints", "temp.deduct", "language/constraints"],
  crtp: ["The curiously recurring template pattern", "expr.static.cast", "language/crtp"],
  "ambiguous-call": ["Ambiguous calls", "over.match.best", "language/overload_resolution"],
  "no-viable-function": [
    "No matching function",
    "over.match.viable",
    "language/overload_resolution",
  ],
  "deleted-function": ["Deleted functions", "dcl.fct.def.delete", "language/function"],
  "vexing-parse": ["The most vexing parse", "dcl.ambig.res", "language/direct_initialization"],
  "missing-definition": ["Missing definitions", "basic.def.odr", "language/definition"],
  "exception-dispatch": ["Which handler catches", "except.handle", "language/catch"],
  "dead-object": ["Null, uninitialised and dangling pointers", "basic.life", "language/lifetime"],
  "infinite-recursion": ["Endless recursion", "intro.progress", "language/multithread"],
  unsequenced: ["Order of evaluation", "intro.execution", "language/eval_order"],
  uninitialized: ["Uninitialised values", "basic.indet", "language/default_initialization"],
  "missing-return": ["A missing return", "stmt.return", "language/return"],
  "undefined-operation": ["Undefined operations", "defns.undefined", "language/ub"],
  "ill-formed": ["Ill-formed programs", "intro.compliance", "language/ub"],
} as const satisfies Record<string, Row>;

export type RuleId = keyof typeof RULES;

export const RULE_IDS = Object.keys(RULES) as readonly RuleId[];

export interface RuleInfo {
  id: RuleId;
  title: string;
  /** The standard's stable label, without brackets: `class.virtual`. */
  section: string;
  standardUrl: string;
  cppreferenceUrl: string;
}

export function isRuleId(text: string): text is RuleId {
  return Object.hasOwn(RULES, text);
}

export function ruleInfo(id: RuleId): RuleInfo {
  const [title, section, page] = RULES[id];
  return {
    id,
    title,
    section,
    standardUrl: `https://eel.is/c++draft/${section}`,
    cppreferenceUrl: `https://en.cppreference.com/w/cpp/${page}`,
  };
}
