#include <iostream>
struct Seed {};
struct Bean : Seed {};
int main() { Bean bean; Seed* seed = &bean; std::cout << (dynamic_cast<Bean*>(seed) != nullptr); }
