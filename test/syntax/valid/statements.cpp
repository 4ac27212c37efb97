#include <new>
#include <typeinfo>
#include <utility>
struct T { T(); T(int); T(int, int); int m; T* operator->(); T operator()(int); T& operator++(int); T operator*(T); };
struct P { int x, y; };
int f(int), a, b, c, n, *ptr, arr[3];
void statements() {
  T(t1);
  T(t2) = 1;
  T(*t3);
  T(t4)[2];
  T(a)->m = 1;
  T(a)++;
  T(1, 2);
  T{};
  T();
  T{1} * T{2};
  T() * T{2};
  int(i1), (i2);
  int(a) + 1;
  int(a), b++;
  void(0);
  T vexing(T());
  T object((T()));
  T named(T(a));
  extern int declared(int);
  ::f(1);
  ::T global;
  if (a) if (b) f(1); else f(2);
  if (int x = f(1); x > 0) ; else if (T* p{nullptr}) {} else {}
  if (using I = int; I{}) {}
  if (; a) {}
  if (a) int only = 1;
  if (a) struct Sub {} sub; else enum { e } en;
  if (a) [[likely]] { } else [[unlikely]] f(1);
  if (a & b && c * n == 1) {}
  if (auto [x, y] = P{1, 2}; x < y) {}
  while (int x = f(0)) continue;
  while (a) do f(1); while (b);
  do do ; while (0); while (0);
  do { break; } while (a < b);
  do while (a) f(1); while (b);
  for (;;) break;
  for (int i = 0, j = 1; i < j; ++i, --j) ;
  for (struct { int i; } s{0}; s.i < 1; s.i++) {}
  for (a = 0; int x = a ? b : c;) {}
  for (int i = 0; auto& x : arr) i++;
  for (P ps[1]; const auto& [x, y] : ps) {}
  for (int (&row)[3] : *new int[1][1][3]) {}
  switch (a) case 1: f(1);
  switch (a) default: case 1: case 2: f(2);
  switch (int x = 1; x) {
    case 1 ? 2 : 3: [[fallthrough]];
    case sizeof(int): { break; }
    case 5: do { f(1); case 6: f(2); } while (0);
    case 7: if (a) case 8: f(3); else f(4);
    default: int late;
  }
  try { throw; } catch (const T&) {} catch (int (*)[2]) {} catch (...) {}
  if (a) try {} catch (...) {} else f(1);
  { goto end; again: first: f(1); if (a) inner: goto again; end: }
  static_assert(true);
  namespace s = std;
  using std::move;
  return void();
}
void expressions(int x, int y, T t) {
  x < 0 || x > (n - 1);
  a < b && c > -1;
  a < b > c;
  (a) + (b) * (c);
  (int)+x - (long)(char)-y;
  (T)(x), (T)x, (f)(x), (void)0, (const T&)t, (int (*)(int))f, (T*)&t;
  (T)(unsigned char)(x), (T)(T)(T)x, (T)(int)-x, (x)++, (x)--, (arr)[0], (T)++x;
  sizeof x + sizeof(x) + sizeof(int) * 2 + sizeof(int[2]) + sizeof(arr)[0] + sizeof -x + alignof(T);
  typeid(int).name(), typeid(x).name(), typeid(T()), typeid(unsigned long*);
  x = y += a ? b : c = 1;
  x ? throw 1 : y;
  x ? y, a : b;
  x = {1};
  x and not y or compl x bitor y xor 1;
  x+++y, x - -y, x>>1, x>>=1, !-~*&x;
  new int, new int(), new int{1}, new int[n], new int[2]{1, 2}, new int*[n][2], new const T(1);
  new (int*), new (int (*[2])(int)), new (ptr) int, ::new (ptr) (int)(1), new (T)(1), new auto(1);
  new (std::nothrow) T, new (static_cast<void*>(ptr)) T[1], new unsigned long, new struct P;
  delete ptr, delete[] ptr, ::delete (int*)ptr;
  static_cast<unsigned long long>(x), reinterpret_cast<void (*)()>(f), const_cast<int&>(x);
  unsigned(x) + long{1} + auto(x) + auto{x} + decltype(x)(1) + decltype(x){};
  noexcept(f(1)) && true;
  P p{.x = 1, .y{2}}, ps[] = {{1, 2}, {}, };
  [] {}();
  [&, x]() mutable noexcept -> int { return x; }();
  [=, &y, z = 1, &w = x, v{2}, u(3)] mutable { [&] { struct L { int g() { return 1; } }; }; };
  []<class U>(U) static constexpr {}(1);
  [] [[nodiscard]] () { return 1; };
  [] -> int { return 1; }();
  +[](int) {};
  (int)[x] { return x; }();
  (T)[x] { return x; }();
  auto nested = [](auto g) { return [g](auto... xs) -> decltype(auto) { return g(xs...); }; };
  1'000, 0x1F, 0b11, 017, 1u, 1LL, 1uz, 1., .5, 1e3, 1.5f, 0x1.8p1, 1.L;
  'a', '\n', '\'', '\x41', '\0', L'a', u8'a', u'é', U'😀', '"';
  "a" "b", L"a" "b", u8"é", R"(a")", R"x(
)")x", "\u00e9", "//", "/*", "'";
  __func__, __LINE__;
  f(/* a comment beside an argument */ 1);
  statements(/* nothing */);
}
