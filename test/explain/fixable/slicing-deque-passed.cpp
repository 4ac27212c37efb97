#include <iostream>
#include <deque>
struct Pen { virtual void draw() const { std::cout << "pen"; } virtual ~Pen() = default; };
struct Brush : Pen { void draw() const override { std::cout << "brush"; } };
void all(const std::deque<Pen>& pens) { for (const Pen& p : pens) p.draw(); }
int main() { std::deque<Pen> d; d.push_back(Brush()); d.push_front(Pen()); all(d); }
