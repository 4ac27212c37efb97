#include <iostream>
template <class T> struct Pair { int low() { return 1; } int high() { return 2; } };
template <class T> struct Span : Pair<T> { int width() { return high() - low(); } };
int main() { std::cout << Span<char>().width(); }
