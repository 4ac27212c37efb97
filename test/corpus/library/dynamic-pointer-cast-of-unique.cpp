#include <cstdio>
#include <memory>
struct B {
  virtual ~B() { std::puts("~B"); }
  virtual int f() const { std::puts("B::f"); return 1; }
};
struct D : B {
  ~D() override { std::puts("~D"); }
  int f() const override { std::puts("D::f"); return 2; }
  void only() { std::puts("only"); }
};
int main() { std::unique_ptr<B> b(new D);
  auto d = std::dynamic_pointer_cast<D>(b); }
