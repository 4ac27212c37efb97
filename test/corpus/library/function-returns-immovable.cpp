#include <cstdio>
#include <functional>
struct X { X() { std::puts("X"); } X(X&&) = delete; };
int main() { std::function<X()> f = [] { return X(); };
  X x = f(); }
