#include <iostream>
struct Cup { int size() const { return 1; } };
struct Mug : Cup { int size() const { return 2; } };
void measure(Cup cup) { std::cout << cup.size(); }
int main() { Mug mug; measure(mug); }
