#include <iostream>
#include <functional>
struct Pen { virtual void draw() const { std::cout << "pen"; } virtual ~Pen() = default; };
struct Brush : Pen { void draw() const override { std::cout << "brush"; } };
int main() { std::function<void(Pen)> f = [](const Pen& p) { p.draw(); }; f(Brush()); }
