#include <iostream>
template <class T> struct Reader { template <class U> U get() { return U(); } };
template <class T> struct Parser : Reader<T> { int next() { return get<int>(); } };
int main() { std::cout << Parser<char>().next(); }
