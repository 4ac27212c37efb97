#include <algorithm>
#include <cstdio>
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
int main() { std::vector<T> a{1,2,3,4};
  std::stable_partition(a.begin(), a.end(), [](const T& t) { return t.v % 2 == 0; }); }
