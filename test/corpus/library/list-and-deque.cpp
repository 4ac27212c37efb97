#include <deque>
#include <functional>
#include <iostream>
#include <list>
#include <queue>
#include <stack>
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
template <class C> void show(const C& c) { for (const auto& x : c) cout << x; cout << ' '; }
int main() {
  N n(9); cout << endl;
  { list<N> l(2); l.push_back(n); l.push_front(1); l.emplace_back(2); l.emplace_front(3); l.pop_back(); l.pop_front(); l.resize(1); l.resize(2, n); } cout << endl;
  { list<N> l{3, 1, 2}, m = l; l.sort(); l.reverse(); m = l; m = move(l); m.insert(m.begin(), 2, n); m.unique(); m.remove(n); m.erase(m.begin()); } cout << endl;
  { list<int> a{1, 4}, b{2, 3}; a.merge(b); show(a); b.splice(b.begin(), a, a.begin()); a.splice(a.end(), b); show(a); a.remove_if([](int x) { return x > 3; }); a.sort(greater<int>()); show(a); a.assign(2, 7); show(a); cout << (a == b) << a.back(); } cout << endl;
  { deque<N> d; d.push_back(n); d.push_front(1); d.emplace_back(2); d.emplace_front(3); d.pop_front(); cout << d[1].v << d.at(0).v; deque<N> e = d; e.clear(); } cout << endl;
  { deque<N> d{1, 2, 3, 4}; d.erase(d.begin() + 1); d.insert(d.begin() + 2, n); d.resize(2); } cout << endl;
  { deque<int> d(2, 5); d.push_front(1); d.insert(d.end(), 4); show(d); cout << d.end() - d.begin() << *d.rbegin() << (d == d); } cout << endl;
  { stack<N> s; s.push(n); s.push(1); s.emplace(2); cout << s.top().v << s.size(); s.pop(); } cout << endl;
  { queue<N> q; q.push(n); q.emplace(2); cout << q.front().v << q.back().v; q.pop(); cout << q.empty(); } cout << endl;
  { priority_queue<N> q; q.push(1); q.emplace(3); q.push(n); q.pop(); cout << q.top().v; } cout << endl;
  { priority_queue<int, vector<int>, greater<int>> q; for (int x : {4, 1, 3}) q.push(x); for (; !q.empty(); q.pop()) cout << q.top(); stack<int, vector<int>> s; s.push(1); cout << s.top(); } cout << endl;
}
