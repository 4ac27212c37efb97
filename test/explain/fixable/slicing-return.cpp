#include <iostream>
struct Pen { virtual void draw() const { std::cout << "pen"; } virtual ~Pen() = default; };
struct Brush : Pen { void draw() const override { std::cout << "brush"; } };
Pen make() { return Brush(); }
int main() { Pen p = make(); p.draw(); }
