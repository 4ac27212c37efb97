#include <iostream>
#include <vector>
struct Pen { virtual void draw() const { std::cout << "pen"; } virtual ~Pen() = default; };
struct Brush : Pen { void draw() const override { std::cout << "brush"; } };
int main() { std::vector<Pen> v = {Pen(), Brush()}; for (size_t i = 0; i < v.size(); ++i) v[i].draw(); }
