#include <iostream>
int size = 1;
template <class T> struct Bag { int size = 5; };
template <class T> struct Sack : Bag<T> { int count() { return size; } };
int main() { std::cout << Sack<int>().count(); }
