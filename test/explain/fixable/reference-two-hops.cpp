#include <iostream>
struct Cup { virtual ~Cup() = default; virtual int size() const { return 1; } };
struct Mug : Cup { int size() const override { return 2; } };
void measure(Cup cup) { std::cout << cup.size(); }
void serve(Cup cup) { measure(cup); }
int main() { Mug mug; serve(mug); }
