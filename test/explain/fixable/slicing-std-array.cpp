#include <iostream>
#include <array>
struct Pen { virtual void draw() const { std::cout << "pen"; } virtual ~Pen() = default; };
struct Brush : Pen { void draw() const override { std::cout << "brush"; } };
int main() { std::array<Pen, 2> a = {Pen(), Brush()}; for (auto& p : a) p.draw(); }
