/** How people word C++ questions. A change here rebuilds the word indexes on the next start. */

/** The many ways to say that a function is not virtual: "never marked it virtual". */
const ABSENT = "not?|never|nothing|without|forg[eo]t|removed?|omit(?:ted)?|leave out|left out";
const BETWEEN =
  "the|an?|any|it|is|to|be|being|used?|using|say|said|wr[io]te|put|add|ma[dk]e|marked|declared?";

const INSIDE = "(?:in|inside|from|within|during) (?:\\S{1,12} ){0,3}";
// Without "call", "virtual in the destructor" asks for a virtual destructor.
const SPECIAL_MEMBER = "(?:construct|ctor|(?<=call.{0,80})destruct)\\w*";
const VIRTUAL_IN_CONSTRUCTOR = `\\b(?:virtual|overrid)[^.?!]{0,50}\\b${INSIDE}${SPECIAL_MEMBER}`;

const BUILT_IN = "(?:an? |the |my )?(?:int|integer|float|double|char|long|bool|string|number)s?";
const NUMERIC_CONVERSION = `\\b(?:cast|convert|turn)(?:ing)? (?:from )?${BUILT_IN} (?:in)?to ${BUILT_IN}\\b`;

/** Symbols and turns of phrase that single words would miss. Applied in order. */
export const SYMBOLS: readonly (readonly [RegExp, string])[] = [
  [/https?:\/\/\S+/g, " "],
  [/\bc\+\+\d*/g, " cpp "],
  [/\bin go\b(?! to)/g, " golang "],
  [/\bc#/g, " csharp "],
  [
    /\boverload(?:ing)? (?:(?:the|an?|my) )?(?:operator ?)?(?:<<|>>|\[\]|[-+*/<>=!]=?(?= |$)|\+\+)/g,
    " operator_overloading ",
  ],
  [/\boperator ?\( ?\)/g, " call_operator "],
  [/\boperator ?\[ ?\]/g, " subscript_operator operator "],
  [/\boperator ?==/g, " equality_operator operator "],
  [/\boperator ?=/g, " assignment operator "],
  [/\boperator ?<</g, " output_operator operator "],
  [/\b(?:std|boost)::(function|any|move)\b/g, " std_$1 "],
  [/\bwhy (?:\w{1,9} ){0,3}(?:need|use)\b/g, " purpose need "],
  [new RegExp(VIRTUAL_IN_CONSTRUCTOR, "g"), "$& during_construction "],
  [
    /\b(?:constructor|ctor) (?:calls?|runs?)\b[^.?!]{0,40}\b(?:virtual|overrid)\w*/g,
    "$& during_construction ",
  ],
  [
    /\b(?:from|in|inside) (?:the |my |a )?(?:parent|base)\S{0,2} (?:class )?(?:constructor|ctor)\b(?=[^.?!]{0,40}\bversion)/g,
    "$& during_construction ",
  ],
  [new RegExp(NUMERIC_CONVERSION, "g"), " numeric_conversion "],
  [
    /\bclass (?:defined |declared )?(?:inside|within)(?: of)? (?:\w{1,9} )?class\b/g,
    " nested class ",
  ],
  [/\bhas no\b(?<=\b(?:compiler|error|says)\b.{0,46})(?! member| virtual)/g, " no_member "],
  [/\bfor some reason\b/g, " "],
  [/\bwhen (?:should|would|to)\b/g, " purpose "],
  [/\bclass \w{1,40} ?: ?(?=\w)/g, " derived inherit "],
  [/<\?/g, " wildcard "],
  [/\b(\w{1,20})<(\w{1,20})>(?=.{1,30}\b\1<(?!\2>))/g, "$& different specialization "],
  [
    /<(?<=\w<)(?<!(?:vector|list|array|map|set|_ptr|_cast|include|function|template)<)(?=\w{1,20}>)/g,
    " template ",
  ],
  [/\bwhere t\b|\bt extends\b/g, " template restrict "],
  [/\bkeep (?=(?:\w{1,20} ){1,3}from\b)/g, " prevent "],
  [/(?<![\w&])&(?=\w{1,40}::)/g, " member_pointer "],
  [/\bthis ?->|\*this\b|[`"'“]this[`"'”]/g, " this_pointer "],
  [/`using\b|\busing (?=\w{1,40}::)/g, " using_declaration "],
  [/->\*|\.\*|::\*/g, " member_pointer "],
  [/\bvoid ?\*/g, " void_pointer "],
  [/\*(?<=[\w>]\*)(?!\w)/g, " pointer "],
  [/\(\w{1,20} \w{1,20} ?= ?[\w"'.]{1,20}\)/g, " default argument "],
  [/\b\w ?= ?[1-9]\d*(?=[^.?!]{0,40}\b(?:signature|param|arg))/g, " default argument "],
  [/(?<![=!<>])= ?0(?![\w.])/g, " equals_zero "],
  [/~(?=[a-z_])/g, " destructor "],
  [/\bhas-a\b/g, " composition "],
  [/\b(?:can't|can ?not|cant|unable to|won't let)\b/g, " cannot "],
  [/\b(?:do|does|did|is|are|was|has|have|wo|would|should|could)n'?t\b/g, " not "],
  [/'(?:s|m|re|ve|ll|d)\b/g, ""],
  [new RegExp(`\\b(?:${ABSENT})(?: +(?:${BETWEEN})){0,3} +\`?virtuals?\\b`, "g"), " nonvirtual "],
];

/**
 * On each line, the wordings after the colon count as the terms before it. The longest wording
 * wins, and endings do not matter.
 */
export const SYNONYMS = `
base: parent, superclass, super class, base class, parent class, baseclass, ancestor, supertype
derived: child, children, kid, subclass, sub class, derived class, child class, descendant, subtype
grandchild derived: grandchild, grandchildren
inherit: inheritance, derive from, extends from, hierarchy
multiple_inheritance inherit: multiple inheritance, multi inheritance
multiple_inheritance base two: two parents, two bases, two base classes, two parent classes
multiple_inheritance base two: both parents, both bases, both base classes, multiple base classes
multiple_inheritance inherit two: inherit from two, inherit from both, inherit two, inherit from 2
multiple_inheritance diamond: diamond, diamond problem
override: overridden, overriden, overrode, overrider, overide, overwrite, overwritten
override replace: replace
pass: hand, send
release: free, clean up, cleanup, unload
override redefine: redefine, redefinition, reimplement
nonvirtual virtual: non virtual, nonvirtual
pure_virtual virtual abstract: pure virtual, pure virtual function, abstract method
pure_virtual virtual abstract: abstract function
virtual_destructor destructor virtual: virtual destructor, virtual dtor, destructor virtual
virtual_destructor destructor virtual: destructor be virtual, destructor need to be virtual
virtual_destructor destructor virtual: virtual in front of the destructor, virtual on the destructor
virtual_destructor destructor virtual: virtual before the destructor, virtual to the destructor
virtual_base virtual inherit: virtual base, virtual inheritance
private_inheritance private inherit: private inheritance, inherit privately, private base
polymorphism: polymorphic, polymorphically, polymorph, polymorphysm, polimorphism
vtable: vtbl, v table, virtual table, vftable, vptr, virtual function table, virtual method table
constructor: ctor
destructor: dtor, deconstructor
function: method, member function, func, fn, procedure
variable: field, attribute, data member, member variable, property, var
member_pointer pointer function: pointer to member, pointer to a member, member function pointer
member_pointer pointer function: pointer to a method, pointer to method, method pointer
member_pointer pointer function: member_pointer
member_pointer pointer virtual function: pointer to a virtual, pointer to virtual
function_pointer pointer function: function pointer, pointer to a function, pointer to function
pointer: ptr, raw pointer
smart_pointer pointer: smart pointer, smart ptr
shared_ptr smart_pointer pointer: shared_ptr, shared_ptrs, shared pointer, shared ptr, make_shared
unique_ptr smart_pointer pointer: unique_ptr, unique_ptrs, unique pointer, unique ptr, make_unique
void_pointer pointer: void pointer, void ptr, void_pointer, void star
this_pointer: this pointer, this keyword, keyword this, this arrow
reference: ref
container: containers, vector, list, array, collection, deque, arraylist, linked list
dynamic_cast cast: dynamic_cast, dynamic cast, dynamic_pointer_cast
static_cast cast: static_cast, static cast
reinterpret_cast cast: reinterpret_cast, reinterpret cast
downcast cast: downcast, down cast, cast down
upcast cast: upcast, up cast
cast: typecast
virtual: virtually
specialization: specialisation, specialise
behavior: behaviour
nonpolymorphic polymorphism: non polymorphic, not polymorphic, not being polymorphic
nonpolymorphic polymorphism: not a polymorphic
add: added, adding
original: old, older
unrelated different: unrelated, heterogeneous
share: common
convert: conversion, turn into
typeid: rtti, instanceof, isinstance, typeof, type_info
runtime: run time, while running, while the program runs, when the program runs, dynamically
compiletime: compile time, while compiling, during compilation, compilation time
dynamic_binding binding dynamic runtime: dynamic binding, late binding, dynamic dispatch, bound late
static_binding binding compiletime: static binding, early binding, static dispatch, bound early
static_type type: static type, declared type
dynamic_type type actual: dynamic type, runtime type, run time type, actual type, real type
crtp polymorphism: static polymorphism, compile time polymorphism
crtp: curiously recurring template pattern, curiously recurring template, curiously recurring
default_argument default argument: default argument, default parameter, default value, default arg
default_argument default argument: default param, its default, own default, different default
default_argument default argument: optional argument, optional parameter
argument: parameter, param, arg
return_type return type: return type, returned type, return value
same_name same name: same name, identical name, named the same, share a name, same function name
same_name same name: same method name, share a method name, namesake
by_value value: by value
slicing: slice, object slicing, chopped off, cut off
hide: hidden, hid, shadow, mask
using_declaration: using declaration, using keyword
functor: function object, call_operator
callback: call back
template: generic, generics, templatized
nested: inner class, nested class, class in a class, class in another class
outer: outer class, enclosing class
composition: aggregation, containment
friend: friendship, befriend
final: sealed
interface: iface
access: accessible, accessibility, visibility, visible, reach
access cannot: inaccessible, not accessible
object: instance
create: instantiate, construct, spawn, creation, creator, make an object, make objects
call: invoke, execute, run, ran, trigger, fire, invocation
choose: pick, select, decide, chosen, chose, choice, resolve
several: multiple, lots of, bunch of, many
prevent: stop, forbid, disallow, prohibit, block, ban, not allow, not want anyone, nobody
force: require, enforce, demand, oblige, make sure, ensure, guarantee, mandatory
restrict: limit, constrain, constraint, restriction
check: know which, know what, tell, know if, know whether, see if, see whether, detect, find out
check: figure out, determine, identify, test
call: keeps running, keeps calling, keeps getting called
type: sort of object, kind of object
store: keep, hold, put, save, kept, held
implement version: implementation
implement: body, definition
different: differ, differently, another, various, distinct
difference: versus, vs, difference between, compared to
every: each, all
purpose: point of, benefit, advantage, good for, use case, useful, bother, what use, reason, use of
slow: overhead, cost, performance, speed, fast, faster, slower, expensive, efficient
bad: bad practice, bad idea, bad design, bad style, code smell, frowned upon, discouraged, evil
print: output, display, show, cout
missing: go away, went away, disappear, dissapear, dissappear, vanish, gone, lose, lost
ignore: skip, not used, never called, not called, not get called, not being called, never runs
ignore: not run
crash: segfault, segmentation fault, seg fault
recursion: recursive, recurse, calls itself, infinite loop, stack overflow
linker: undefined reference, unresolved external, link error, lnk2019
no_member: no member named, has no member, not a member of, no such member
not_declared: not declared, not declared in this scope, undeclared
circular: cyclic, each other, one another, mutual
memory: ram
size: sizeof, bytes, take up space, bigger, larger, heavier
internally: under the hood, behind the scenes, low level
actual: real, really is, concrete
extra: additional, exclusive
repeat: duplicate, duplication, copy paste, boilerplate, rewrite
log: trace, logger
string: text
enum: enumeration
two: 2, both
equals_zero: equals zero, equal to zero
std_function: std function
std_any: std any
cpp: cplusplus
virtual_machine: virtual machine, virtual environment, virtual memory, virtual reality, virtual box
child_process: child process, parent process, child thread, parent directory, parent folder
child_element: child element, parent element, child component, parent component, child node
child_element: parent node
base_number: base 2, base 8, base 10, base 16, base 64
static_library: static library, static linking, dynamic library, dynamic linking, shared library
dynamic_allocation: dynamic array, dynamic memory, dynamic allocation, dynamic programming
operator_overloading: operator overloading, overload operator, overload the operator
pointer_or_reference: pointer and a reference, pointer and reference, pointer vs reference
substring: slice a string, string slicing, slice an array, slice a list
array_argument: pass an array, pass array, pass a vector to, return an array
global_variable: global variable, local variable, static local
user_interface: user interface, network interface
adl: argument dependent lookup, koenig lookup
copy_elision: copy elision, rvo, nrvo, return value optimization
construction_order: order of construction, construction order, constructor order
construction_order: order of destruction
construction_order: order are constructors, order do constructors, order of constructors
construction_order: destructor order
copy_constructor copy: copy constructor, copy ctor, deep copy, shallow copy
rule_of_three: rule of three, rule of five, rule of zero, rule of 3, rule of 5
initializer_list: initializer list, initialiser list, initialization list, member initializer list
const_member const: const method, const function, const member function, const after a function
comparison compare: compare two, compare objects, compare strings, equality
source_file: header file, cpp file, source file, another file, separate file
initialization: initialise, uninitialized
move_semantics: move constructor, move semantics, rvalue reference, move assignment
`;

/** Stemming would merge these with unrelated words: `generic` with `generate`. */
export const UNSTEMMED = `
based container containers containment difference finally friendly generic generics useful
`;

/** Words that say nothing about the subject. */
export const FILLER = `
a about above actually after again against ago allowed already also although always am an and any
anybody anyone anything anyway are around as ask at away b bar basically baz be because been before
beginner being below between bit but by c came can cheers code come confused could currently d deal
did do does doing done down e eg either else enough etc even ever everything exactly example explain
f few fine following foo for from g get give go going got guys had happen has have he hello help her
here hey hi him his homework how however i idea ie if im in into is it its just kind kinda know
learn let like little ll lol longer look lot m made make many may maybe me mean might mine more most
much my myself newbie no noob not nothing now odd of off oh ok okay on once one onto or other our
out over own please pls possible pretty problem program project question quick quite rather really
right s said say see seem she should simple simply so some somebody somehow someone something sorry
std strange stuff style such sure t take than thank that the their them themselves then there these
they thing think this those though thought through thru to too try u understand until up upon us use ve
very via want was way we weird well were what whatever when where whether which while who whose why
will with within without wonder work would write wrote yes yet you your
`;
