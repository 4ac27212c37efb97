#include <iostream>
struct Scale { int operator()(int x) const { return x; } };
struct Twice : Scale { int operator()(int x) const { return 2 * x; } };
int main() { Twice twice; const Scale& scale = twice; std::cout << scale(4); }
