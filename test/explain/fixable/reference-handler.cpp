#include <iostream>
#include <stdexcept>
struct Spill : std::runtime_error { Spill() : std::runtime_error("?") {} const char* what() const noexcept override { return "spill"; } };
int main() { try { throw Spill(); } catch (std::runtime_error e) { std::cout << e.what(); } }
