#include <iostream>
struct R { void on(int) { std::cout << "r"; } }; struct W { void on(const char*) { std::cout << "w"; } }; struct RW : R, W {};
int main() { RW x; x.on(1); x.on("a"); }
