#include <iostream>
#include <vector>
using namespace std;
template <class T> class Stack : private vector<T> { public: void push(T v) { push_back(v); } bool none() const { return empty(); } };
int main() { Stack<int> s; s.push(1); cout << s.none(); }
