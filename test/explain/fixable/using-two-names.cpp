#include <iostream>
using namespace std;
struct Pad { void tap() {} void hold() {} };
struct Screen : Pad { void tap(int) {} void hold(int) {} };
int main() { Screen screen; screen.tap(); screen.hold(); }
