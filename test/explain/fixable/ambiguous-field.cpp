#include <iostream>
struct Left { int id = 1; };
struct Right { int id = 2; };
struct Both : Left, Right {};
int main() { Both both; std::cout << both.id; }
