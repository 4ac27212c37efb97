#include <iostream>
struct Gauge { int read() const { return 1; } };
struct Meter : Gauge { int read() { return 2; } };
int main() { const Meter meter{}; std::cout << meter.read(); }
