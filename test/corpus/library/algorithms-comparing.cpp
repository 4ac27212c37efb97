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
int main() { std::vector<T> v; v.reserve(5); for (int i : {3,1,4,1,5}) v.emplace_back(i);
  std::minmax_element(v.begin(), v.end());
  std::stable_sort(v.begin(), v.end());
  std::unique(v.begin(), v.end());
  std::binary_search(v.begin(), v.end(), T(4));
  std::rotate(v.begin(), v.begin()+2, v.end());
  std::partition(v.begin(), v.end(), [](T t) { return t.v > 2; });
  T m = std::max({v[0], v[1]});
  std::clamp(v[0], v[1], v[1]);
  std::nth_element(v.begin(), v.begin()+2, v.end());
  std::reverse(v.begin(), v.end()); }
