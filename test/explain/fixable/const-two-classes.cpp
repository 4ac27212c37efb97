#include <iostream>
using namespace std;
struct Coin { virtual ~Coin() = default; virtual int cents() const { return 0; } };
struct Dime : Coin { int cents() { return 10; } };
struct Nickel : Coin { int cents() { return 5; } };
int main() { Dime dime; Nickel nickel; Coin* coins[] = {&dime, &nickel}; for (Coin* coin : coins) cout << coin->cents(); }
