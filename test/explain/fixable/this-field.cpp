#include <iostream>
template <class T> struct Slot { T value{}; };
template <class T> struct Counter : Slot<T> { T next() { return value + 1; } };
int main() { std::cout << Counter<int>().next(); }
