#include <iostream>
struct Gen { virtual int next() const = 0; }; struct Up : Gen { int n = 0; int next() override { return ++n; } }; struct Zero : Gen { int next() const override { return 0; } };
int main() { Up u; Gen& g = u; std::cout << g.next(); }
