//// Overloads see the argument's static type
struct Ship { virtual ~Ship() = default; };
struct Ferry : Ship {};
void dock(Ship&) {}
void dock(Ferry&) {}
int main() {
  Ferry ferry;
  Ship& ship = ferry;
  dock(ship); // calls dock(Ship&) by overload-static-type
}

//// Exact match, then promotion, then conversion, then ellipsis
void f(int) {}
void f(double) {}
void g(long) {}
void g(...) {}
int main() {
  f('a'); // calls f(int) by conversion-rank
  f(1.0f); // calls f(double) by conversion-rank
  g(1.5); // calls g(long) by conversion-rank
}

//// The nearer base wins
struct Ship {};
struct Ferry : Ship {};
struct CarFerry : Ferry {};
void dock(Ship*) {}
void dock(Ferry*) {}
int main() { CarFerry ferry; dock(&ferry); } // calls dock(Ferry*) by conversion-rank

//// A literal prefers bool to std::string
void set_to(bool) {}
void set_to(const std::string&) {}
int main() { set_to("off"); } // calls set_to(bool) by conversion-rank

//// The object's constness picks the overload
struct Box { void get() {} void get() const {} };
int main() {
  Box box;
  const Box& view = box;
  box.get(); // calls Box::get() by const-overload
  view.get(); // calls Box::get() const by const-overload
}

//// A named rvalue reference is an lvalue
void take(int&) {}
void take(int&&) {}
int main() {
  int&& named = 1;
  take(named); // calls take(int&) by value-category
  take(std::move(named)); // calls take(int&&) by value-category
}

//// A converting constructor makes the argument
struct Metres { Metres(int) {} };
void walk(Metres) {}
int main() { walk(3); } // calls Metres::Metres, walk by user-conversion

//// An explicit constructor does not
struct Metres { explicit Metres(int) {} };
void walk(Metres) {}
int main() { walk(3); } // error: no-viable-function; notes user-conversion

//// Braces prefer an initializer_list
struct Row { Row(int, int) {} Row(std::initializer_list<int>) {} Row() {} };
int main() {
  Row braces{2, 3}; // calls Row::Row(std::initializer_list<int>) by initializer-list
  Row round(2, 3); // calls Row::Row(int, int)
  Row empty{}; // calls Row::Row()
}

//// != is rewritten to ==
struct Id { bool operator==(const Id&) const { return true; } };
int main() { cout << (Id() != Id()); } // calls Id::operator== by operator; prints "0"

//// Two conversions of one rank
void f(long) {}
void f(double) {}
int main() { f(1); } // error: ambiguous-call

//// No overload fits
void f(int*) {}
void f(int, int) {}
int main() { f(1.5); } // error: no-viable-function

//// A deleted function still wins
void f(int) {}
void f(double) = delete;
int main() { f(1.5f); } // error: deleted-function

//// A single candidate is no contest
void f(int) {}
int main() { f(1); } // calls f; never conversion-rank; never overload-static-type

//// Direct-initialization prefers an explicit conversion to a constructor that needs one
struct Cup { Cup() {} Cup(long) {} };
struct Kettle {
  operator double() const { return 1; }
  operator bool() const { return true; }
  explicit operator Cup() const { return Cup(); }
};
int main() {
  Kettle kettle;
  Cup cup(kettle); // calls Kettle::operator Cup
}

//// A function is deleted on its first declaration or not at all
void pour(int);
void pour(int) = delete; // error: deleted-function
int main() {}

//// A default argument cannot use a member, even if no call needs it
struct Jug { int size = 1; void pour(int cups = size) {} }; // error
int main() { Jug().pour(2); }

//// A block's default arguments are its own
void pour(int cups = 2) { printf("%d", cups); }
int main() { // prints "62"
  void pour(int = 6);
  pour();
  ::pour();
}

//// A declaration in a block does not inherit default arguments
void pour(int cups = 2) {}
int main() {
  void pour(int);
  pour(); // error
}

//// Braces around a temporary of the same class need no copy constructor
struct Cup { Cup(int) {} Cup(Cup&) = delete; };
int main() { Cup cup{Cup(6)}; } // calls Cup::Cup

//// In braces too, a conversion function competes with the constructors
struct Kettle;
struct Cup { Cup() {} Cup(const Kettle&) {} };
struct Kettle { operator Cup() { return Cup(); } };
int main() {
  Kettle kettle;
  Cup cup{kettle}; // calls Kettle::operator Cup
}

//// A reversed comparison can tie with the built-in one
struct Cup { operator int() const { return 1; } int operator<=>(double) const { return 0; } };
int main() { return 'a' < Cup(); } // error: ambiguous-call

//// Copying in braces passes over an explicit move constructor
struct Cup { Cup() {} Cup(const Cup&) {} explicit Cup(Cup&&) {} };
int main() {
  Cup full;
  Cup cup = {std::move(full)}; // calls Cup::Cup(const Cup&)
}
