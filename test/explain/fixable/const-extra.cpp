#include <iostream>
struct Bee { virtual ~Bee() = default; virtual void hum() { std::cout << "bee\n"; } };
struct Drone : Bee { void hum() const { std::cout << "drone\n"; } };
int main() { Drone drone; Bee& bee = drone; bee.hum(); }
