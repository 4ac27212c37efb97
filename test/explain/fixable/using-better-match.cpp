#include <iostream>
struct Till { void add(double) { std::cout << "double\n"; } };
struct Kiosk : Till { void add(int) { std::cout << "int\n"; } };
int main() { Kiosk kiosk; kiosk.add(0.5); }
