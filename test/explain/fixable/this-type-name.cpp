#include <iostream>
using namespace std;
template <class T> struct List { using Item = T; };
template <class T> struct Queue : List<T> { Item first() { return {}; } };
int main() { cout << Queue<int>().first(); }
