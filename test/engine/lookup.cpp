//// A derived function hides a better one in the base
struct Pen { void put(int) {} };
struct Quill : Pen { void put(double) {} };
int main() { Quill().put(1); } // calls Quill::put by name-hiding

//// A hidden function is not a fallback
struct Pen { void put() {} };
struct Quill : Pen { void put(int) {} };
int main() { Quill().put(); } // error: name-hiding

//// A field hides a field, and the base's function sees its own
struct Pen { int ink = 1; int left() { return ink; } };
struct Quill : Pen { int ink = 2; };
int main() { cout << Quill().left(); } // prints "1"

//// using brings the hidden overload back
struct Pen { void put(int) {} };
struct Quill : Pen { using Pen::put; void put(double) {} };
int main() { Quill().put(1); } // calls Pen::put by using-declaration

//// using inherits constructors
struct Pen { Pen(int) {} };
struct Quill : Pen { using Pen::Pen; };
int main() { Quill quill(1); } // calls Pen::Pen by using-declaration

//// The argument's namespace is searched
namespace geo { struct Point {}; void plot(Point) {} }
int main() { plot(geo::Point{}); } // calls geo::plot by adl

//// Parentheses around the name turn that search off
namespace geo { struct Point {}; void plot(Point) {} }
void plot(...) {}
int main() { (plot)(geo::Point{}); } // calls plot

//// A member stops the search of the argument's namespace
namespace geo { struct Point {}; void plot(Point) {} }
struct Chart {
  void plot(...) {}
  void draw() { plot(geo::Point{}); } // calls Chart::plot
};
int main() { Chart().draw(); }

//// An overload below the call is not seen
void show(double) {}
void report() { show(1); } // calls show(double) by declared-later
void show(int) {}
int main() { report(); }

//// A name that is declared out of sight is an error, not an unknown
namespace audio { void mute() {} }
int main() { mute(); } // error: undeclared-name

//// A member function sees the whole class
struct Log {
  void show(double) {}
  void report() { show(1); } // calls Log::show(int); never declared-later
  void show(int) {}
};
int main() { Log().report(); }

//// A name on one path dominates the virtual base's
struct Root { void f() {} };
struct Left : virtual Root { void f() {} };
struct Right : virtual Root {};
struct Both : Left, Right {};
int main() { Both().f(); } // calls Left::f by dominance

//// A name in two bases is ambiguous whatever the parameters
struct Fax { void send(int) {} };
struct Mail { void send() {} };
struct Office : Fax, Mail {};
int main() { Office().send(); } // error: ambiguous-base

//// The static type must have the member
struct Bird { virtual ~Bird() = default; };
struct Duck : Bird { void swim() {} };
int main() {
  Bird* bird = new Duck;
  bird->swim(); // error: no-such-member
}

//// A class that is defined too late
struct Engine;
void start(Engine* engine) { engine->fire(); } // error: incomplete-type
struct Engine { void fire() {} };
int main() {}

//// Access is checked after the overload is chosen
class Safe { void open(int) {} public: void open(double) {} };
int main() { Safe().open(1); } // error: access

//// A protected member is out of reach through the base's type
class Safe { protected: void open() {} };
struct Vault : Safe { void crack(Safe& other) { other.open(); } }; // error: access
int main() {}

//// A friend has access
class Safe { void open() {} friend void crack(Safe); };
void crack(Safe safe) { safe.open(); } // calls Safe::open
int main() { crack({}); }

//// Empty parentheses declare a function
struct Timer { Timer() {} };
int main() {
  Timer timer(); // calls nothing; notes vexing-parse
}

//// A virtual function of a constructed class needs a body
#include <iostream>
struct Timer { virtual void tick(); };
int main() { Timer timer; } // link error: missing-definition

//// A function that nothing uses needs none
struct Timer { void tick(); };
int main() { Timer timer; } // never missing-definition

//// A constant cannot be assigned
int main() {
  const int size = 1;
  size = 2; // error: ill-formed
}

//// A using-declaration cannot bring in a function's twin
namespace tea { void pour(int) {} }
void pour(int) {}
using tea::pour; // error: using-declaration
int main() {}

//// A class names a base's member in one using-declaration only
struct Jug { void pour() {} };
struct Pot : Jug {
  using Jug::pour;
  using Jug::pour; // error: using-declaration
};
int main() {}

//// A member's deduced return type is not known to the members above it
struct Jug {
  int twice() { return 2 * size(); } // error
  auto size() { return 1; }
};
int main() {}

//// A global that shares its name with an algorithm is ambiguous under using namespace std
#include <algorithm>
using namespace std;
int count = 0;
int main() { count++; } // error

//// Without the algorithm's header the global is the only one
#include <cstdio>
using namespace std;
int count = 0;
int main() { printf("%d", ++count); } // prints "1"

//// Two using-declarations may reach one member through different bases
struct Jug { void pour() {} };
struct Pot : Jug {};
struct Urn : Pot { using Jug::pour; using Pot::pour; };
int main() { Urn().pour(); } // calls Jug::pour

//// A base's member cannot be defined inside a derived class
struct Jug { virtual void pour(); };
struct Pot : Jug { void Jug::pour() {} }; // error
int main() {}
