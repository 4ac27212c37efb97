#include <iostream>
#include <string>
#include <unordered_map>
#include <unordered_set>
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
template <> struct std::hash<N> {
  size_t operator()(const N& n) const { cout << "#"; return n.v; }
};
int main() {
  N n(9); cout << endl;
  { unordered_map<int, N> m; m[1]; m[2] = n; m.insert({3, n}); m.emplace(5, 5); m.emplace(5, 6); m.try_emplace(5, 7); m.insert_or_assign(5, 8); m.erase(1); } cout << endl;
  { unordered_map<string, int> m{{"one", 1}, {"two", 2}, {"three", 3}}; m["four"]; for (auto& [k, v] : m) cout << k << v; cout << m.at("two") << m.count("x") << m.contains("one"); } cout << endl;
  { unordered_set<int> s; for (int i = 0; i < 20; ++i) s.insert(i * 7); s.erase(14); for (int x : s) cout << x << ' '; auto t = s; cout << (s == t) << *t.begin(); } cout << endl;
  { unordered_set<N> s; s.insert(n); s.insert(1); s.emplace(1); cout << s.count(n) << (s.find(4) == s.end()); s.erase(n); } cout << endl;
  { unordered_map<N, int> m; m[n] = 1; m[2] = 2; m[n]++; cout << m.at(n); } cout << endl;
}
