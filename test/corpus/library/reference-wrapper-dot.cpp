#include <cstdio>
#include <functional>
#include <vector>
struct B {
  virtual ~B() { std::puts("~B"); }
  virtual int f() const { std::puts("B::f"); return 1; }
};
struct D : B {
  ~D() override { std::puts("~D"); }
  int f() const override { std::puts("D::f"); return 2; }
  void only() { std::puts("only"); }
};
int main() { D d; std::vector<std::reference_wrapper<B>> v{d};
  v[0].f(); }
