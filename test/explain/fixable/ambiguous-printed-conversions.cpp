#include <iostream>
struct N { operator int() const { return 1; } operator double() const { return 2; } };
int main() { N n; std::cout << n; }
