#include <iostream>
using namespace std;
struct Cash { Cash(int) {} operator int() const { return 1; } };
Cash operator+(Cash, Cash) { return 2; }
int main() { Cash cash(1); Cash more = cash + 1; }
