#include <exception>
#include <iostream>
#include <stdexcept>
struct Stuck : std::runtime_error { Stuck() : std::runtime_error("?") {} const char* what() { return "stuck"; } };
int main() { try { throw Stuck(); } catch (const std::exception& e) { std::cout << e.what(); } }
