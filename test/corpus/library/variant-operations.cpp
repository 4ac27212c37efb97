#include <cstdio>
#include <string>
#include <variant>
struct T {
  int v;
  T(int x = 0) : v(x) { std::printf("T%d ", v); }
  T(const T& o) : v(o.v) { std::printf("copy%d ", v); }
  T(T&& o) noexcept : v(o.v) { std::printf("move%d ", v); }
  T& operator=(const T& o) { v = o.v; std::printf("copy=%d ", v); return *this; }
  T& operator=(T&& o) noexcept { v = o.v; std::printf("move=%d ", v); return *this; }
  ~T() { std::printf("~%d ", v); }
  bool operator<(const T& o) const { std::printf("%d<%d ", v, o.v); return v < o.v; }
  bool operator==(const T& o) const { std::printf("%d==%d ", v, o.v); return v == o.v; }
};
int main() { std::variant<int,T,std::string> a = T(1), b;
  b = a; b = T(2); a = "x"; a.swap(b); T t(4); b = t; a.emplace<T>(5); std::swap(a,b);
  std::printf("%d\n", a == b);
  try { std::get<int>(a); } catch (const std::bad_variant_access& e) { std::puts(e.what()); } }
