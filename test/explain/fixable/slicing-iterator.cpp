#include <iostream>
#include <list>
struct Pen { virtual void draw() const { std::cout << "pen"; } virtual ~Pen() = default; };
struct Brush : Pen { void draw() const override { std::cout << "brush"; } };
int main() { std::list<Pen> l; l.push_back(Brush()); for (auto it = l.begin(); it != l.end(); ++it) it->draw(); }
