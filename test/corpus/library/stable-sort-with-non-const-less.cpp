#include <algorithm>
#include <cstdio>
#include <vector>
struct X { int v; bool operator<(const X& o) { return v < o.v; } };
int main() { std::vector<X> v(2);
  std::stable_sort(v.begin(), v.end()); }
