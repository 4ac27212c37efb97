#include <iostream>
#include <memory>
#include <utility>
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
struct B {
  virtual ~B() { cout << "~B"; }
};
struct D : B, enable_shared_from_this<D> {
  ~D() { cout << "~D"; }
};
struct Del {
  void operator()(N* p) const { cout << "del"; delete p; }
};
void drop(N* p) { cout << "drop"; delete p; }
int main() {
  { auto p = make_unique<N>(1); auto q = move(p); p.reset(new N(2)); p.swap(q); q = move(p); delete q.release(); cout << !q << (q == nullptr) << (nullptr != p); } cout << endl;
  { unique_ptr<N, Del> p(new N(1)); p = nullptr; unique_ptr<N, void (*)(N*)> q(new N(2), drop); unique_ptr<N, decltype(&drop)> r(nullptr, &drop); cout << sizeof(p) << sizeof(unique_ptr<int>); } cout << endl;
  { auto a = make_unique<N[]>(2); a[1].v = 4; unique_ptr<N[]> b(new N[1]); b = move(a); b = nullptr; } cout << endl;
  { unique_ptr<B> b = make_unique<D>(); b = make_unique<B>(); shared_ptr<B> s = move(b); cout << s.use_count(); } cout << endl;
  { auto s = make_shared<N>(1); weak_ptr<N> w = s; auto t = w.lock(); cout << w.use_count(); s.reset(); t = nullptr; cout << w.expired(); } cout << endl;
  { shared_ptr<void> v = make_shared<N>(2); shared_ptr<N> s(new N(3), drop); shared_ptr<const N> c = s; shared_ptr<int> i(s, &s->v); s.reset(new N(4)); cout << *i << sizeof(s); } cout << endl;
  { shared_ptr<B> b = make_shared<D>(); auto d = dynamic_pointer_cast<D>(b); cout << d->shared_from_this().use_count() << (d == b) << !!static_pointer_cast<D>(b); } cout << endl;
  { D d; try { d.shared_from_this(); } catch (const bad_weak_ptr& e) { cout << e.what(); } } cout << endl;
  { shared_ptr<N[]> a(new N[2]); a[0].v = 1; auto b = make_shared<int[]>(3); cout << b[2]; } cout << endl;
  { vector<unique_ptr<N>> v; v.push_back(make_unique<N>(1)); v.emplace_back(new N(2)); v.erase(v.begin()); auto w = move(v); } cout << endl;
  { auto l = [](N* p) { cout << "l"; delete p; }; unique_ptr<N, decltype(l)> p(new N(1), l); shared_ptr<N> s(new N(2), l); unique_ptr<const N> c = make_unique<N>(3); } cout << endl;
}
