#include <iostream>
#include <list>
#include <stdexcept>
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
int main() {
  N n(9); cout << endl;
  { vector<N> v(2); vector<N> w(2, n); v = w; v = move(w); } cout << endl;
  { vector<N> v{1, 2}; v = {3}; v = {4, 5, 6}; v.assign(1, n); v.assign(2, n); v.assign(4, n); } cout << endl;
  { vector<N> v; v.push_back(n); v.push_back(2); v.emplace_back(3); v.emplace_back(); v.pop_back(); cout << v.capacity(); } cout << endl;
  { vector<N> v{1, 2}; v.reserve(8); v.insert(v.begin(), n); v.insert(v.begin() + 1, N(5)); v.emplace(v.begin(), 6); v.insert(v.end(), n); } cout << endl;
  { vector<N> v{1, 2}; v.insert(v.begin() + 1, n); v.shrink_to_fit(); v.insert(v.begin(), 2, n); } cout << endl;
  { vector<N> v{1, 2, 3}; v.reserve(12); v.insert(v.begin(), 2, n); v.insert(v.end() - 1, 2, n); } cout << endl;
  { vector<N> v{1, 2}; list<N> l{7, 8}; v.insert(v.begin() + 1, l.begin(), l.end()); v.reserve(9); v.insert(v.begin(), {5}); v.insert(v.end() - 1, l.begin(), l.end()); } cout << endl;
  { vector<N> v{1, 2, 3, 4}; v.erase(v.begin()); v.erase(v.begin(), v.begin() + 2); v.clear(); } cout << endl;
  { vector<N> v{1}; v.resize(3); v.resize(1); v.resize(2, n); v.resize(5, n); } cout << endl;
  { vector<N> v{1, 2}, w{1, 3}; cout << (v == w) << (v != w) << (v < w) << (v >= w); v.swap(w); swap(v, w); } cout << endl;
  { vector<N> v{1, 2, 3}; cout << erase_if(v, [](const N& x) { return x.v == 1; }) << erase(v, N(2)); } cout << endl;
  { vector<int> v{1, 2, 3}; for (auto i = v.rbegin(); i != v.rend(); ++i) cout << *i; cout << v.front() << v.back() << *v.data() << v.cend() - v.begin() << (v.begin() < v.cend()); } cout << endl;
  { vector<int> a(3, 1), b{3, 1}; vector c{1.5, 2.5}; vector d(a.begin(), a.end()); vector e{a}; cout << a.size() << b.size() << c[1] << d.size() << e.size(); } cout << endl;
  { vector<vector<int>> g(2, vector<int>(3)); g[1][2] = 4; g.push_back({1, 2}); for (auto& r : g) for (int x : r) cout << x; } cout << endl;
  { vector<bool> b(3); auto r = b[1]; r = true; b.push_back(true); for (bool x : b) cout << x; b.flip(); cout << b.at(0) << b.front(); } cout << endl;
  try { vector<int>(2).at(5); } catch (const out_of_range& e) { cout << e.what(); } cout << endl;
}
