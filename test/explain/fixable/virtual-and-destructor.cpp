#include <iostream>
struct Boat { void row() { std::cout << "row\n"; } };
struct Canoe : Boat { void row() { std::cout << "paddle\n"; } };
int main() { Boat* boat = new Canoe; boat->row(); delete boat; }
