#include <iostream>
using namespace std;
template <class T> struct Limits { static int most() { return 9; } };
template <class T> struct Range : Limits<T> { static int top() { return most(); } };
int main() { cout << Range<int>::top(); }
