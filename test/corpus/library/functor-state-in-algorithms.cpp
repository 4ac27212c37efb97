#include <algorithm>
#include <cstdio>
#include <numeric>
#include <vector>
struct G { int n = 0; int operator()() { return ++n; } };
struct Third { int n = 0; bool operator()(int) { return ++n == 3; } };
struct Cmp { int n = 0; bool operator()(int a, int b) { std::printf("%d ", ++n); return a > b; } };
int main() { std::vector<int> v(8); G g; std::generate(v.begin(), v.end(), g); v.erase(std::remove_if(v.begin(), v.end(), Third{}), v.end());
  for (int i : v) std::printf("%d,", i);
  std::sort(v.begin(), v.end(), Cmp{}); std::make_heap(v.begin(), v.end(), Cmp{}); std::stable_sort(v.begin(), v.end(), Cmp{}); std::erase_if(v, Third{}); std::printf("%zu", v.size()); }
