#include <algorithm>
#include <array>
#include <bitset>
#include <cmath>
#include <iostream>
#include <iterator>
#include <numeric>
#include <span>
#include <sstream>
#include <string>
#include <vector>
using namespace std;
struct N {
  int v;
  N() : v(0) { cout << "D"; }
  N(int v) : v(v) { cout << "I" << v; }
  N(const N& o) : v(o.v) { cout << "C" << v; }
  N(N&& o) noexcept : v(o.v) { cout << "M" << v; }
  N& operator=(const N& o) { v = o.v; cout << "c" << v; return *this; }
  N& operator=(N&& o) noexcept { v = o.v; cout << "m" << v; return *this; }
  ~N() { cout << "~" << v; }
  bool operator<(const N& o) const { cout << "<"; return v < o.v; }
  bool operator==(const N& o) const { cout << "="; return v == o.v; }
};
int total(span<const int> s) { return accumulate(s.begin(), s.end(), 0); }
int main() {
  ostream_iterator<int> out(cout);
  { N a[] = {3, 1, 4, 2, 5}; auto [lo, hi] = minmax_element(a, a + 5); cout << lo->v << hi->v << mismatch(a, a + 2, a + 1).first->v << lexicographical_compare(a, a + 2, a, a + 3); } cout << endl;
  { N a[] = {1, 2, 2, 3}, b[] = {2, 4}, c[6]; cout << equal_range(a, a + 4, b[0]).second->v; merge(a, a + 4, b, b + 2, c); set_union(a, a + 4, b, b + 2, c); set_intersection(a, a + 4, b, b + 2, c); set_difference(a, a + 4, b, b + 2, c); } cout << endl;
  { int a[] = {1, 2, 3}; reverse_copy(a, a + 3, out); remove_copy(a, a + 3, out, 2); for_each_n(a, 2, [](int& x) { x *= 2; }); cout << minmax({4, 9, 1}).second; vector<int> v; ranges::transform(a, back_inserter(v), [](int x) { return x + 1; }); ranges::copy(v, out); ranges::swap(a[0], a[1]); cout << a[0]; } cout << endl;
  { istringstream in("1 2 3 x"); vector<int> v{istream_iterator<int>(in), istream_iterator<int>()}; array<int, 2> a{4, 5}; cout << total(v) << total(a) << span(v).subspan(1).size() << span(a).front(); } cout << endl;
  { bitset<8> b(5), c("1100"); b.set(7).flip(0); b[1] = true; cout << b << (b & c) << (~b >> 2) << b.count() << b.test(2) << b[3] << c.to_ulong() << (b == c) << bitset<4>(-1).all(); } cout << endl;
  cout << sqrt(16) << pow(2, 10) << abs(-3) << std::abs(-2.5) << floor(-1.5) << round(2.5) << fmod(7, 3) << hypot(3, 4) << isnan(sqrt(-1.0)) << signbit(-0.0) << copysign(1, -2.0) << div(7, 2).rem; cout << endl;
}
