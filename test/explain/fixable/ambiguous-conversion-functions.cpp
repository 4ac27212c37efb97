#include <iostream>
using namespace std;
struct Ratio { operator int() const { return 1; } operator double() const { return 1.5; } };
int main() { Ratio ratio; long whole = ratio; cout << whole; }
