#include <cstdio>
#include <deque>
#include <vector>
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
int main() { std::vector<std::deque<T>> v;
  v.emplace_back().emplace_back(1);
  v.emplace_back().emplace_back(2);
  v.reserve(8); }
