#include <iostream>
struct Cup { virtual ~Cup() = default; virtual int size() const { return 1; } };
struct Mug : Cup { int size() const override { return 2; } };
int main() { Cup cup = Mug(); std::cout << cup.size(); }
