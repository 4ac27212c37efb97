#include <iostream>
template <class T> struct Jar { T open() { return T(); } };
struct Honey : Jar<int> { int open() { return 7; } };
int main() { Honey honey; Jar<int>& jar = honey; std::cout << jar.open(); }
