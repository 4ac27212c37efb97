#include <iostream>
#include <vector>
struct Pen { virtual void draw() const { std::cout << "pen"; } virtual ~Pen() = default; };
struct Brush : Pen { void draw() const override { std::cout << "brush"; } };
class Box { std::vector<Pen> pens; public: void add(const Pen& p) { pens.push_back(p); } void all() { for (auto& p : pens) p.draw(); } };
int main() { Box b; Brush x; b.add(x); b.all(); }
