#include <iostream>
using namespace std;
struct Wheel { void oil() {} };
struct Chain { void oil() {} };
struct Bike : Wheel, Chain { void service() { oil(); } };
int main() { Bike().service(); }
