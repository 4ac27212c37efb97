//// A plain function wins a tie, a template a better match
template <class T> void f(T) {}
void f(int) {}
int main() {
  f(1); // calls f(int) by template-vs-function
  f('a'); // calls f<char>(char) by template-vs-function
}

//// A forwarding constructor beats the copy constructor
struct Name {
  Name() {}
  Name(const Name&) { cout << "copy"; }
  template <class T> Name(T&&) { cout << "template"; }
};
int main() { Name a; Name b(a); } // prints "template"

//// The more specialized template wins
template <class T> void f(T) { cout << "any"; }
template <class T> void f(T*) { cout << "pointer"; }
int main() { int n = 0; f(&n); } // calls f by more-specialized; prints "pointer"

//// A specialization of the losing template is not used
template <class T> void f(T) {}
template <> void f(int*) { cout << "specialization"; }
template <class T> void f(T*) { cout << "overload"; }
int main() { int n = 0; f(&n); } // calls f by specialization; prints "overload"

//// A partial specialization supplies the members
template <class T> struct Kind { static void show() { cout << "value"; } };
template <class T> struct Kind<T*> { static void show() { cout << "pointer"; } };
int main() { Kind<int*>::show(); } // calls Kind::show by specialization; prints "pointer"

//// A constraint removes a candidate
template <std::integral T> void f(T) { cout << "integer"; }
void f(...) { cout << "other"; }
int main() { f(1.5); } // calls f by constraint; prints "other"

//// A failed substitution removes a candidate
template <class T> auto f(T t) -> decltype(t.size()) { return 1; }
int f(...) { return 2; }
int main() { cout << f(0); } // calls f by constraint; prints "2"

//// Lookup skips a dependent base unless this-> asks for it
void greet() {}
template <class T> struct Host { void greet() {} };
template <class T> struct Inn : Host<T> {
  void open() {
    greet(); // calls greet by dependent-base
    this->greet(); // calls Host::greet
  }
};
int main() { Inn<int>().open(); }

//// A base reaches its derived class by a cast
template <class D> struct Walker {
  void walk() { static_cast<D*>(this)->step(); } // calls Crab::step by crtp
};
struct Crab : Walker<Crab> { void step() {} };
int main() { Crab().walk(); }

//// A member that is not used is not instantiated
template <class T> struct Box { void fine() {} void broken() { T::missing(); } };
int main() { Box<int>().fine(); } // calls Box::fine

//// An instantiation checks what depends on its arguments
struct Rock {};
template <class T> void feed(T pet) { pet.eat(); } // error: no-such-member
int main() { feed(Rock()); }

//// A dependent type needs typename
struct Tray { using Size = int; };
template <class T> void fill_up() { T::Size size = 0; } // error: dependent-name
int main() { fill_up<Tray>(); }

//// A fold calls once for each argument, and if constexpr drops the other branch
void whole(int) {}
void real(double) {}
template <class T> void one(T t) {
  if constexpr (std::is_integral_v<T>) whole(t); // calls whole, whole
  else real(t); // calls real
}
template <class... T> void all(T... t) { (one(t), ...); }
int main() { all(1, 2.5, 3); }

//// A specialization has no default arguments of its own
template <class T> void pour(T, int = 1) {}
template <> void pour(int, int = 2) {} // error: default-argument
int main() {}

//// A template's member gets its default arguments inside the class
template <class T> struct Jug { void pour(int cups); };
template <class T> void Jug<T>::pour(int cups = 1) {} // error: default-argument
int main() { Jug<int>().pour(2); }

//// An instance that is promised from another file is not run here
template <class T> void pour(T) {}
extern template void pour<int>(int); // unsupported
int main() { pour(1); }
