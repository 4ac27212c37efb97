//// Bases, then members as declared, then the body, and back in reverse
struct Part { char c; Part(char c) : c(c) { cout << c; } ~Part() { cout << char(c - 32); } };
struct Kit : Part {
  Part first, second;
  Kit() : second('c'), first('b'), Part('a') { cout << '-'; }
};
int main() { Kit kit; } // prints "abc-CBA"

//// A constructor is entered before its base's
struct Frame { Frame() {} };
struct Bike : Frame { Bike() {} }; // calls Frame::Frame by construction-order
int main() { Bike bike; } // calls Bike::Bike

//// The most derived class builds a virtual base
struct Root { Root(int n) { cout << n; } };
struct Left : virtual Root { Left() : Root(1) {} };
struct Right : virtual Root { Right() : Root(2) {} };
struct Both : Left, Right {
  Both() : Root(3) {} // calls Root::Root, Left::Left, Right::Right by virtual-base
};
int main() { Both both; } // prints "3"

//// A virtual destructor reaches the derived class
struct File { virtual ~File() { cout << "file"; } };
struct Zip : File { ~Zip() { cout << "zip "; } };
int main() {
  File* file = new Zip;
  delete file; // calls Zip::~Zip, File::~File by virtual-destructor; prints "zip file"
}

//// Deleting through a base without one
struct File { ~File() {} };
struct Zip : File {};
int main() {
  File* file = new Zip;
  delete file; // undefined: non-virtual-destructor
}

//// Copy or move, construct or assign
struct Bag {
  Bag() {}
  Bag(const Bag&) {}
  Bag(Bag&&) {}
  void operator=(const Bag&) {}
};
int main() {
  Bag a;
  const Bag fixed;
  Bag b = a; // calls Bag::Bag(const Bag&) by copy-move
  Bag c = std::move(a); // calls Bag::Bag(Bag&&) by copy-move
  Bag d = std::move(fixed); // calls Bag::Bag(const Bag&)
  b = c; // calls Bag::operator=
}

//// A declared destructor takes the implicit move away
struct Bag { Bag() {} Bag(const Bag&) { cout << "copy"; } Bag(Bag&&) { cout << "move"; } };
struct Trunk { Bag bag; ~Trunk() {} };
int main() { Trunk a; Trunk b = std::move(a); } // prints "copy"

//// A returned temporary is never copied
struct Bag { Bag() {} Bag(const Bag&) { cout << "copy"; } };
Bag pack() { return Bag(); } // calls Bag::Bag()
int main() { Bag bag = pack(); } // calls pack; notes copy-elision; prints ""

//// Eliding a named result is a stated assumption
struct Bag { Bag() {} Bag(const Bag&) { cout << "copy"; } };
Bag pack() { Bag bag; return bag; }
int main() { Bag bag = pack(); } // prints ""; assumes copy-elision

//// A reference keeps its temporary alive
struct Note { char c; ~Note() { cout << c; } };
int main() {
  const Note& kept = Note{'k'};
  Note{'t'};
  cout << '-'; // prints "t-k"
}

//// The first handler that fits catches, after unwinding
struct Fault {};
struct Jam : Fault {};
struct Guard { ~Guard() { cout << "unwound "; } };
int main() {
  try { Guard guard; throw Jam(); }
  catch (Fault&) { cout << "fault"; } // notes exception-dispatch; prints "unwound fault"
  catch (Jam&) { cout << "jam"; }
}

//// A constructor that throws destroys its members but not its object
struct Guard { ~Guard() { cout << "guard"; } };
struct Lock { Guard guard; Lock() { throw 1; } ~Lock() { cout << "lock"; } };
int main() { try { Lock lock; } catch (int) {} } // prints "guard"

//// Nothing catches
int main() {
  try { throw 1; } // crashes: exception-dispatch
  catch (long) {}
}

//// A call through null
struct Lamp { void on() {} };
int main() {
  Lamp* lamp = nullptr;
  lamp->on(); // undefined: dead-object
}

//// A call after the object's scope has ended
struct Lamp { virtual void on() {} };
int main() {
  Lamp* lamp;
  { Lamp local; lamp = &local; }
  lamp->on(); // undefined: dead-object
}

//// Reading a member that nothing set
struct Lamp { int watts; Lamp() {} };
int main() { Lamp lamp; cout << lamp.watts; } // undefined: uninitialized

//// Falling off the end of a function
#include <iostream>
int sign(int n) { if (n > 0) return 1; } // undefined: missing-return
int main() { std::cout << sign(0); }

//// Dividing by zero
int share(int n) { return 10 / n; } // undefined: undefined-operation
int main() { share(0); }

//// The order of arguments is open
int a() { cout << "a"; return 0; }
int b() { cout << "b"; return 0; }
void both(int, int) {}
int main() { both(a(), b()); } // depends; notes unsequenced

//// The order of a chain of << is not
int a() { return 1; }
int b() { return 2; }
int main() { cout << a() << b(); } // calls a, b; prints "12"; never unsequenced

//// An implicit destructor cannot override a final one
struct Jug { virtual ~Jug() final {} };
struct Pot : Jug {}; // error: invalid-override
int main() {}

//// A private virtual destructor stops a class from being a base
class Jug { virtual ~Jug() {} };
struct Pot : Jug {}; // error: invalid-override
int main() {}

//// new needs the operator delete that would undo it
class Jug { static void operator delete(void*) {} };
int main() { new Jug; } // error: access

//// An initializer cannot name a class that is a direct base and a virtual one
struct Jug {};
struct Pot : virtual Jug {};
struct Urn : Pot, Jug { Urn() : Jug() {} }; // error: ambiguous-base
int main() {}

//// Where libstdc++ matches a handler that the standard would not, nothing is promised
struct Jug {};
struct Pot : virtual private Jug {};
struct Urn : Jug, private Pot {};
struct Vat : Urn, virtual Jug {};
int main() {
  Vat vat;
  try { throw &vat; } catch (Jug*) {} catch (...) {} // unsupported
}
