#include <iostream>
using namespace std;
struct Tank { Tank& operator=(int) { return *this; } };
struct Boiler : Tank {};
int main() { Boiler boiler; boiler = 5; }
