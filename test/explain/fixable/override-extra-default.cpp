#include <iostream>
struct Fan { virtual ~Fan() = default; virtual void spin(int speed = 1) { std::cout << speed; } };
struct Turbine : Fan { void spin() { std::cout << "whirr"; } };
int main() { Turbine turbine; Fan& fan = turbine; fan.spin(); }
