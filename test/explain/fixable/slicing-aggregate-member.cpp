#include <iostream>
struct Pen { virtual void draw() const { std::cout << "pen"; } virtual ~Pen() = default; };
struct Brush : Pen { void draw() const override { std::cout << "brush"; } };
struct Slot { Pen pen; int n; };
int main() { Slot s{Brush(), 1}; s.pen.draw(); }
