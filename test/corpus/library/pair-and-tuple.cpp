#include <array>
#include <functional>
#include <iostream>
#include <string>
#include <tuple>
#include <utility>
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
int add(int a, const N& b) { return a + b.v; }
int main() {
  N n(9); cout << endl;
  { pair<N, N> p; pair<N, int> q(n, 1), r{2, 2}; auto s = make_pair(n, N(3)); p = s; p = move(s); swap(q, r); cout << (q < r) << (q == r); } cout << endl;
  { pair<N, N> p(piecewise_construct, forward_as_tuple(1), tuple<>()); auto [a, b] = p; auto& [c, d] = p; cout << get<0>(p).v << a.v << b.v << c.v << d.v; } cout << endl;
  { tuple<N, N> t(1, 2); auto u = t; u = t; u = move(t); swap(t, u); cout << (t == u) << (t < u); } cout << endl;
  { auto t = make_tuple(n, 2.5, ref(n)); get<2>(t).v = 8; cout << get<double>(t) << tuple_size_v<decltype(t)>; auto [a, b, c] = move(t); } cout << endl;
  { int a, b; string s; tie(a, ignore, s) = make_tuple(1, 2, "x"); tie(a, b) = pair(a + 1, 5); cout << a << b << s << (tie(a, b) < tie(b, a)); } cout << endl;
  { cout << apply(add, tuple(1, 2)) << make_from_tuple<N>(tuple(4)).v; } cout << endl;
  { auto t = tuple_cat(tuple(1, 'a'), pair(2.5, "b")); cout << get<3>(t) << get<1>(t); cout << get<int>(pair(1, 'c')); } cout << endl;
  { array<N, 2> a{1}; auto b = a; b.fill(n); a.swap(b); cout << (a == b) << get<1>(a).v << a.at(0).v; auto [x, y] = b; } cout << endl;
  { array a{3, 1, 2}; constexpr array<int, 2> c{4, 5}; static_assert(c[1] == 5 && c.size() == 2); cout << a.back() << *a.rbegin() << sizeof(a) << to_array({1, 2}).size() << array<int, 0>().size(); } cout << endl;
  { N a(1); N b = exchange(a, 2); N c = move_if_noexcept(a); N d = as_const(a); N e[2], f[2]; swap(e, f); } cout << endl;
}
