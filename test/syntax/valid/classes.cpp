#include <compare>
struct B { B(); B(int); virtual ~B() = 0; operator int() const; virtual void v(); void operator()(); };
struct V {};
class D final : virtual public B, protected virtual V {
  friend class Friend;
  friend B;
  friend struct ::V;
  friend void B::v();
  friend B::B(int);
  friend bool operator==(const D&, const D&);
  friend int inlineFriend(D) { return 1; }
public:
  using B::B, B::operator int, B::operator();
  D() : B{1}, V(), a{2}, b(3) {}
  explicit(true) D(char) noexcept try : a(1) {} catch (...) {}
  D(const D&) = default;
  D(D&&) = delete;
  inline explicit D(long) : D() {};
  ~D() override final {}
  void v() final override;
  auto t() const volatile && noexcept -> int;
  void virtual pure() {}
  D& operator=(const D&) & = default;
  D& operator>>=(int);
  D& operator>>(int) { return *this; }
  bool operator<(int) const { return true; }
  bool operator>(int) const { return true; }
  bool operator&&(int) const { return true; }
  bool operator||(int) const { return true; }
  bool operator not() const { return true; }
  D& operator,(int) { return *this; }
  int operator->*(int) { return 0; }
  D* operator->() { return this; }
  int operator[](int, int) const { return 0; }
  static int operator()(int, int) { return 0; }
  int operator~() { return 0; }
  D& operator++(int);
  auto operator<=>(int) const { return 1 <=> 2; }
  explicit operator bool() const { return true; }
  operator const char*() const { return ""; }
  operator int B::*() { return nullptr; }
  operator auto() { return 1.0; }
  operator decltype(nullptr)() { return nullptr; }
  template <class T> operator T*&&() { throw; }
  void* operator new[](decltype(sizeof 0) n) { return ::operator new(n); }
  void operator delete(void* p) { ::operator delete(p); }
  void self(this D& self) {}
  void forwarded(this auto&& self, int) {}
  static constexpr int k = 1, l{2};
  static inline int counter = 0;
  mutable int a = 0, b{};
  unsigned bits : 3, more : k + 1 = 1, braces : 2 {1};
  void (*callback)() = nullptr;
  B (*maker)();
  D* (parenthesizedMember);
  int (D::*method)(int) = nullptr;
  int (*lambda)(int) = [](int x) { return x; };
  union { int i; float f; };
  struct Nested { Nested(); Nested (*next)(); } nested;
  enum Kind { one } kind : 2;
  enum class Later;
  typedef int Int;
  static_assert(k == 1);
  ;
protected: private:
  int lessThan() { return later < 3 && later > (1); }
  int later;
};
inline B::B() {}
inline B::~B() {}
inline B::operator int() const { return 1; }
D::Nested::Nested() = default;
enum class D::Later { x };
auto D::t() const volatile && noexcept -> int { return 0; }
void ::D::v() {}
D& D::operator>>=(int) { return *this; }
struct FromDecltype : decltype(V{}) { FromDecltype() : decltype(V{})() {} };
struct Parenthesized { (Parenthesized)(); };
struct final final {};
struct Class {} Public;
struct emit {};
emit emitted;
void calls(D& d, D* p, B* b, int (D::*m)(int)) {
  d.operator>>(1);
  p->operator()(1, 2);
  d.operator bool();
  d.B::operator int();
  d.::B::v();
  b->B::~B();
  p->~D();
  using I = int;
  I().~I();
  (p->*m)(1);
  (d.*m)(1);
  operator==(d, d);
  d[1, 2];
  auto address = &D::operator>>;
  auto less = &D::operator<;
  struct Local : V { int f() { return 1; } } local;
  class Forward;
}
