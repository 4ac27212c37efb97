#include <iostream>
struct Pen { virtual void draw() const { std::cout << "pen"; } };
struct Brush : Pen { void draw() const override { std::cout << "brush"; } };
int main() { Pen p; Brush b; p = b; p.draw(); }
