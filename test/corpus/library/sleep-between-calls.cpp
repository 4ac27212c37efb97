#include <chrono>
#include <cstdio>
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
using namespace std::chrono_literals;
int main() { D d; d.f();
  std::this_thread::sleep_for(1ms);
  std::this_thread::sleep_for(std::chrono::milliseconds(2));
  auto t0 = std::chrono::steady_clock::now();
  d.f();
  auto ms = std::chrono::duration_cast<std::chrono::milliseconds>(std::chrono::steady_clock::now() - t0).count(); (void)ms;
  std::printf("%ld\n", (long)std::chrono::seconds(2min).count()); }
