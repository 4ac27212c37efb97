#include <cstdio>
#include <mutex>
#include <thread>
struct B {
  virtual ~B() { std::puts("~B"); }
  virtual int f() const { std::puts("B::f"); return 1; }
};
struct D : B {
  ~D() override { std::puts("~D"); }
  int f() const override { std::puts("D::f"); return 2; }
  void only() { std::puts("only"); }
};
int main() { D d; std::once_flag o; std::call_once(o, &B::f, &d); std::call_once(o, &B::f, &d); }
