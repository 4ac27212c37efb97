#include <algorithm>
#include <cstdio>
#include <iterator>
#include <numeric>
#include <vector>
struct It { using iterator_category = std::forward_iterator_tag; using value_type = int; using difference_type = std::ptrdiff_t; using pointer = const int*; using reference = const int&; int i;
  const int& operator*() const { return i; }
  It& operator++() { ++i; return *this; }
  bool operator==(const It& o) const { return i == o.i; }
  bool operator!=(const It& o) const { return i != o.i; } };
int main() { It a{0}, b{3}; std::accumulate(a, b, 0); std::find(a, b, 1); std::vector<int> v(a, b); std::distance(a, b); std::max_element(a, b);
  std::copy(a, b, v.begin()); std::count(a, b, 1); std::all_of(a, b, [](int) { return true; }); std::next(a, 2); std::equal(a, b, a); v.assign(a, b); v.insert(v.end(), a, b); }
