#include <iostream>
using namespace std;
struct Oven { virtual void heat() {} };
struct Kiln : Oven {};
struct Pot { virtual void fill() {} };
struct Urn : Pot {};
int main() { Oven* oven = new Kiln; Pot* pot = new Urn; delete oven; delete pot; }
