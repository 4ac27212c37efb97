#include <algorithm>
#include <functional>
#include <iostream>
#include <iterator>
#include <list>
#include <numeric>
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
void show(const vector<int>& v) { for (int x : v) cout << x; cout << ' '; }
bool odd(int x) { return x % 2; }
int main() {
  { N a[] = {3, 1, 2}; sort(begin(a), end(a)); reverse(a, a + 3); cout << min_element(a, a + 3)->v << is_sorted(a, a + 3); } cout << endl;
  { N a[] = {3, 1, 2}; stable_sort(a, a + 3); cout << binary_search(a, a + 3, N(2)) << find(a, a + 3, 3) - a << count(a, a + 3, a[0]); } cout << endl;
  { N a(1), b(2); cout << min(a, b).v << max({a, b}).v << clamp(a, a, b).v << minmax(a, b).first.v; } cout << endl;
  { N a[] = {1, 1, 2}, b[3]; copy(a, a + 3, b); move(a, a + 2, b + 1); fill(b, b + 1, 5); unique(a, a + 3); cout << equal(a, a + 2, b); } cout << endl;
  vector<int> v{5, 2, 8, 1, 4}, w;
  copy_if(v.begin(), v.end(), back_inserter(w), odd); show(w); transform(v.begin(), v.end(), v.begin(), [](int x) { return x + 1; }); show(v); cout << endl;
  cout << accumulate(v.begin(), v.end(), 0.5) << accumulate(v.begin(), v.end(), 1, multiplies<>()) << inner_product(w.begin(), w.end(), v.begin(), 0) << gcd(4, 6) << lcm(4, 6) << reduce(v.begin(), v.end()); cout << endl;
  cout << all_of(v.begin(), v.end(), odd) << any_of(v.begin(), v.end(), odd) << count_if(v.begin(), v.end(), odd) << *find_if_not(v.begin(), v.end(), odd) << *max_element(v.begin(), v.end()); cout << endl;
  partition(v.begin(), v.end(), odd); show(v); sort(v.rbegin(), v.rend()); show(v); rotate(v.begin(), v.begin() + 2, v.end()); show(v); next_permutation(v.begin(), v.end()); show(v); cout << endl;
  make_heap(v.begin(), v.end()); show(v); sort_heap(v.begin(), v.end()); cout << *lower_bound(v.begin(), v.end(), 4) << *upper_bound(v.begin(), v.end(), 5); v.erase(remove_if(v.begin(), v.end(), odd), v.end()); show(v); cout << endl;
  v.resize(4); iota(v.begin(), v.end(), 1); partial_sum(v.begin(), v.end(), v.begin()); replace(v.begin(), v.end(), 3, 0); copy(v.begin(), v.end(), ostream_iterator<int>(cout, ",")); auto [lo, hi] = minmax_element(v.begin(), v.end()); cout << *lo << *hi; cout << endl;
  ranges::sort(v, greater<>()); show(v); ranges::for_each(v, [](int x) { cout << x; }); cout << ranges::count_if(v, odd) << *ranges::find(v, 6) << ranges::any_of(v, odd); cout << endl;
  list<int> l{1, 2, 3}; auto i = l.begin(); advance(i, 2); cout << *prev(i) << *next(l.begin()) << distance(l.begin(), i) << size(l) << ssize(v) << empty(l); cout << endl;
  string s = "bca"; sort(s.begin(), s.end()); transform(s.begin(), s.end(), s.begin(), ::toupper); reverse(s.begin(), s.end()); cout << s; cout << endl;
}
