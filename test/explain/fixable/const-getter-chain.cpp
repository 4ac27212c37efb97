#include <iostream>
class Purse {
  int coins = 3;
public:
  int count() { return coins; }
  bool isEmpty() { return count() == 0; }
};
bool check(const Purse& purse) { return purse.isEmpty(); }
int main() { std::cout << check(Purse()); }
