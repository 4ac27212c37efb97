#include <iostream>
struct Pen { virtual void draw() const { std::cout << "pen"; } virtual ~Pen() = default; };
struct Brush : Pen { void draw() const override { std::cout << "brush"; } };
class Kit { Pen pen; public: void set(const Pen& p); void use() const { pen.draw(); } };
void Kit::set(const Pen& p) { pen = p; }
int main() { Kit k; k.set(Brush()); k.use(); }
