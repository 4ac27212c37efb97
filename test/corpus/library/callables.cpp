#include <functional>
#include <iostream>
#include <memory>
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
using namespace std::placeholders;
struct S {
  int k = 1;
  int get(int a) const { return k + a; }
  virtual void bump() { ++k; }
};
struct F {
  N n{7};
  int operator()(int a) { return n.v += a; }
};
int sub(int a, int b) { return a - b; }
void take(N) { cout << "t"; }
void look(const N&) { cout << "l"; }
int main() {
  N n(9); S s; cout << endl;
  { function<int(int)> f = F(), g = f; cout << f(1) << g(2); g = move(f); f = nullptr; cout << !f << (g != nullptr); swap(f, g); cout << f.target<F>()->n.v; } cout << endl;
  { F o; function<int(int)> f = ref(o); f(1); cout << o.n.v; f = o; } cout << endl;
  { function<void(N)> f = take; f(n); f(1); function<void(const N&)> g = take; g(n); function<void(N)> h = look; h(move(n)); } cout << endl;
  { function<int(const S&, int)> f = &S::get; function<int(S*)> g = &S::k; function<void(int, int)> h = sub; h(1, 2); function d = sub; cout << f(s, 1) << g(&s) << d(3, 1); } cout << endl;
  { auto l = [n] { return n.v; }; function<int()> f = l, g = move(l); cout << f() << g(); } cout << endl;
  { auto b = bind(sub, _2, _1); cout << b(1, 5, 9) << bind(sub, bind(sub, _1, 1), 2)(9) << bind<long>(sub, 4, 1)(); } cout << endl;
  { auto b = bind(take, n); b(); auto c = bind(look, cref(n)); c(); function<void()> f = bind(take, N(1)); f(); } cout << endl;
  { bind(&S::bump, s)(); bind(&S::bump, &s)(); bind(&S::bump, ref(s))(); auto p = make_shared<S>(); bind(&S::bump, p)(); cout << s.k << p->k << bind_front(&S::get, s)(3); } cout << endl;
  { cout << mem_fn(&S::get)(s, 1) << mem_fn(&S::k)(&s) << invoke(sub, 3, 1) << invoke(&S::get, ref(s), 1) << invoke(&S::k, make_unique<S>()) << not_fn(sub)(1, 1); } cout << endl;
  { int a = 1, b = 2; auto r = ref(a); r.get() = 5; r = b; ++r; reference_wrapper<const int> c = r; vector<reference_wrapper<int>> v{a, b}; for (int& x : v) cout << x; cout << c << ref(sub)(2, 1); } cout << endl;
  { cout << plus<>()(1, 2.5) << minus<int>()(1, 2) << less<>()(1, 2) << negate<>()(3) << logical_not<>()(0) << bit_xor<int>()(1, 3) << hash<int>()(4); } cout << endl;
  { function<int(int)> fact = [&](int k) { return k < 2 ? 1 : k * fact(k - 1); }; function m = [k = 0]() mutable { return ++k; }; m(); cout << fact(4) << m(); } cout << endl;
  try { function<void()> f; f(); } catch (const bad_function_call& e) { cout << e.what(); } cout << endl;
  { cout << is_invocable_v<decltype(sub), int> << is_invocable_r_v<long, F, char> << is_nothrow_invocable_v<F, int> << noexcept(invoke([]() noexcept {})); } cout << endl;
}
