#include <iostream>
#include <map>
struct Pen { virtual void draw() const { std::cout << "pen"; } virtual ~Pen() = default; };
struct Brush : Pen { void draw() const override { std::cout << "brush"; } };
int main() { std::map<int, Pen> m; m[1] = Brush(); m[1].draw(); }
