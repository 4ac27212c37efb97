#include <iostream>
struct Cup { virtual ~Cup() = default; virtual int size() const { return 1; } };
struct Mug : Cup { int size() const override { return 2; } };
Mug favourite;
Cup pick() { return favourite; }
int main() { std::cout << pick().size(); }
