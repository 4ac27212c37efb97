#include <iostream>
#include <string>
struct Row { int operator[](int) { return 1; } };
struct Table : Row { int operator[](const std::string&) { return 2; } };
int main() { Table table; std::cout << table[3]; }
