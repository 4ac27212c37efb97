#include <exception>
#include <iostream>
struct Jammed : std::exception { const char* what() noexcept { return "jammed"; } };
int main() { try { throw Jammed(); } catch (const std::exception& e) { std::cout << e.what(); } }
