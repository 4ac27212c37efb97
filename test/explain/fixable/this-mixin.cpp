#include <iostream>
struct Quiet { void say() { std::cout << "hm\n"; } };
template <class Base> struct Echo : Base { void repeat() { say(); say(); } };
int main() { Echo<Quiet>().repeat(); }
