#include <iostream>
using namespace std;
template <class T> struct Stack { bool empty() { return true; } void pop() {} };
template <class T> struct Safe : Stack<T> { void drop() { if (!empty()) { pop(); } } };
int main() { Safe<int>().drop(); }
