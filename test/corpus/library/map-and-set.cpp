#include <functional>
#include <iostream>
#include <map>
#include <set>
#include <stdexcept>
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
int main() {
  N n(9); cout << endl;
  { map<int, N> m; m[1]; m[2] = n; m.insert({3, n}); m.insert(make_pair(4, n)); m.emplace(5, 5); m.emplace(5, 6); m.try_emplace(5, 7); m.insert_or_assign(5, 8); m.erase(1); } cout << endl;
  { map<int, N> m{{1, 1}, {2, 2}, {3, 3}}; auto c = m; c.clear(); c = move(m); for (const pair<int, N>& p : c) cout << p.first; } cout << endl;
  { map<N, int> m; m[n] = 1; m[2] = 2; m[n]++; cout << m.count(2) << m.contains(3) << m.at(n) << m.find(2)->second; m.erase(n); } cout << endl;
  { set<N> s{2, 1, 3}; s.insert(n); s.insert(2); s.emplace(0); cout << s.lower_bound(2)->v << s.upper_bound(2)->v; s.erase(s.begin()); } cout << endl;
  { multiset<int> s{2, 1, 2}; cout << s.count(2) << s.erase(2) << s.size(); multimap<int, char> m{{1, 'a'}, {1, 'b'}}; m.insert({0, 'c'}); auto [a, b] = m.equal_range(1); for (; a != b; ++a) cout << a->second; } cout << endl;
  { map<string, int, greater<>> m{{"a", 1}, {"b", 2}}; for (auto& [k, v] : m) cout << k << v; cout << m.rbegin()->first << (--m.end())->second; erase_if(m, [](auto& p) { return p.second == 1; }); cout << m.size(); } cout << endl;
  { auto by = [](int a, int b) { return a > b; }; set<int, decltype(by)> s(by); s.insert({1, 3, 2}); for (int x : s) cout << x; vector<int> v{2, 2, 1}; set<int> t(v.begin(), v.end()); cout << t.size() << (t == set<int>{1, 2}); } cout << endl;
  { map<int, N> a{{1, 1}, {2, 2}}, b; b = a; a.swap(b); } cout << endl;
  { map<bool, int> m{{1, 2}, {3, 4}, {5, 0}}; cout << m.size() << m[3]; map<string, vector<int>> g; g["x"].push_back(1); cout << g["x"][0]; } cout << endl;
  try { map<int, int>().at(5); } catch (const out_of_range& e) { cout << e.what(); } cout << endl;
}
