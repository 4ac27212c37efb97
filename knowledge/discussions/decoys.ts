/**
 * Everyday C++ questions that use the catalog's words, and that no thread answers. A question that
 * is closer to one of these than to a thread's own wordings does not get that thread.
 */
import { sum } from "../sum.js";
import { termsOf } from "../text/terms.js";

const DECOYS = `
write a constructor; default constructor; a constructor calls another constructor
constructor with parameters; explicit constructor; no matching constructor; copy an object
when is a destructor called; destructor called twice; write a destructor; assignment operator
initialize a member variable; initialize a static member; undefined reference to a static member
static variable in a function; static keyword; static function in a file; const member variable
write a getter and setter; what is a class; what is an object; create an object; define a struct
difference between class and struct; object on the stack or the heap; forward declare a class
print an object; compare objects; sort objects by a member; save an object to a file
array of objects; vector of structs; store objects in a set; store objects in a map
delete an object from a vector; find an object in a vector; add an element to a vector
loop over a vector; size of an array; copy an array; vector of vectors; check if a vector is empty
convert an array to a vector; difference between an array and a vector; check if a key is in a map
what is a pointer; null pointer; dangling pointer; pointer to a pointer; pointer arithmetic
pointer to an array; delete a pointer; print a pointer; const pointer; what is a reference
difference between unique_ptr and shared_ptr; what is a smart pointer; copy a unique_ptr
pass a unique_ptr to a function; convert a unique_ptr to a shared_ptr; difference between dot and arrow
memory leak; allocate memory; free memory; new and delete; stack and heap memory
pass by value or by reference; pass a variable to a function; pass a string to a function
pass a struct to a function; return two values from a function; return a string from a function
return a reference; return a pointer from a function; return type of main; void function
call a function; call a function from main; call a C function; declare a function before defining it
function with any number of arguments; command line arguments; recursive function; inline function
what is a lambda; time how long a function takes; function does not return a value
variable was not declared in this scope; function was not declared in this scope; scope of a variable
undefined reference to a function; linker error with a library; does not name a type
redefinition of a variable; unused variable warning; which compiler; install clang; compiler flags
write a template function; what is a template; template in a header; typename or class in a template
enum class; enum to string; loop over an enum; switch on an enum; switch on a string
size of a type; print the type of a variable; typedef or using; auto type; integer types
convert a string to a number; cast away const; implicit conversion of numbers; signed and unsigned
get the name of a file; get the type of a file; store names in a list
get the name of a variable; check if a string is a number; user input
program crashes; program prints nothing; program is slow; runtime error; hide the console window
`;
/** About that of a term that few threads have. */
const UNASKED_TERM_WEIGHT = 3;

let decoys: string[][] | undefined;

/** From 0 to 1, on the scale of a question's closeness to a thread's wording. */
export function closenessToDecoys(weights: ReadonlyMap<string, number>): number {
  decoys ??= DECOYS.trim()
    .split(/[;\n]/)
    .map((decoy) => [...new Set(termsOf(decoy))]);
  const total = sum(weights.values(), (weight) => weight);
  const closeness = (terms: string[]) => {
    const shared = sum(terms, (term) => weights.get(term) ?? 0);
    const own = sum(terms, (term) => weights.get(term) ?? UNASKED_TERM_WEIGHT);
    return shared / Math.sqrt(total * own || 1);
  };
  return Math.max(...decoys.map(closeness));
}
