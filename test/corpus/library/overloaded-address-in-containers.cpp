#include <any>
#include <cstdio>
#include <deque>
#include <list>
#include <variant>
#include <vector>
struct X { int v = 1; X* operator&() { std::puts("&"); return this; } };
int main() { std::list<X> l(1); std::deque<X> d(2); std::vector<X> w(1); std::variant<X> v; std::any a = X();
  d.pop_back();
  std::printf("%d%d%d%d", l.begin()->v, w.rbegin()->v, std::get_if<X>(&v)->v, std::any_cast<X>(&a)->v); }
