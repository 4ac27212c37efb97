#include <iostream>
#include <memory>
struct Pen { virtual void draw() const { std::cout << "pen"; } virtual ~Pen() = default; };
struct Brush : Pen { void draw() const override { std::cout << "brush"; } };
int main() { Brush b; std::unique_ptr<Pen> p = std::make_unique<Pen>(b); p->draw(); }
