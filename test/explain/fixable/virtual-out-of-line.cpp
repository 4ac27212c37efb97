#include <iostream>
class Lamp { public: void glow() const; };
class Neon : public Lamp { public: void glow() const; };
void Lamp::glow() const { std::cout << "dim\n"; }
void Neon::glow() const { std::cout << "bright\n"; }
int main() { Neon sign; const Lamp* lamp = &sign; lamp->glow(); }
