#include <iostream>
struct Door { int width() const { return 1; } };
struct Gate : Door { int width() { return 3; } };
int main() { Gate gate; Door& door = gate; std::cout << door.width(); }
