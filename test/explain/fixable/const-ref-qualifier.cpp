#include <iostream>
using namespace std;
struct Key { virtual ~Key() = default; virtual void turn() & {} };
struct Fob : Key { void turn() override {} };
int main() { Fob fob; fob.turn(); }
