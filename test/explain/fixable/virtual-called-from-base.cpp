#include <iostream>
struct Recipe { void cook() { season(); } void season() { std::cout << "salt\n"; } };
struct Curry : Recipe { void season() { std::cout << "cumin\n"; } };
int main() { Curry().cook(); }
