#include <iostream>
struct Eng { virtual void start() { std::cout << "e"; } }; struct Turbo : Eng { void start(int boost = 2) { std::cout << boost; } };
int main() { Turbo t; Eng* e = &t; e->start(); }
