#include <iostream>
#include <vector>
struct Ints : std::vector<int> { void push_back(int a, int b) { std::cout << a + b; } };
int main() { Ints v; v.push_back(1); }
