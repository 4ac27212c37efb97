#include <any>
#include <cstdio>
#include <functional>
#include <memory>
#include <optional>
#include <vector>
struct X { long a[4]; static void* operator new(std::size_t n) { std::puts("new"); return ::operator new(n); }
  static void operator delete(void* p) { std::puts("delete"); ::operator delete(p); }
  void operator()() {} };
int main() { auto u = std::make_unique<X>(); auto s = std::make_shared<X>(); std::vector<X> v(1); std::optional<X> o = X{}; std::puts("any"); std::any a = X{}; std::puts("fn"); std::function<void()> f = X{}; auto g = f; std::puts("end"); }
