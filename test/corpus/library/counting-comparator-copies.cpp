#include <algorithm>
#include <cstdio>
#include <list>
#include <vector>
struct C { int n = 0; bool operator()(int a, int b) { std::printf("%d ", ++n); return a < b; } };
int main() { const std::vector<int> start{5, 3, 8, 3, 1, 9, 2};
  auto v = start; std::partial_sort(v.begin(), v.begin() + 3, v.end(), C());
  v = start; std::nth_element(v.begin(), v.begin() + 3, v.end(), C());
  v = start; std::sort(v.begin(), v.end(), C());
  auto found = std::equal_range(v.begin(), v.end(), 3, C());
  std::list<int> l(start.begin(), start.end()); l.sort(C()); }
