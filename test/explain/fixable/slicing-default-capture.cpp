#include <iostream>
struct Pen { virtual void draw() const { std::cout << "pen"; } virtual ~Pen() = default; };
struct Brush : Pen { void draw() const override { std::cout << "brush"; } };
int main() { Brush b; Pen& r = b; auto f = [=] { r.draw(); }; f(); }
