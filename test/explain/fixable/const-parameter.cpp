#include <iostream>
#include <memory>
#include <string>
struct Sign { virtual ~Sign() = default; virtual void show(const std::string& text) { std::cout << text; } };
struct Banner : Sign { void show(std::string text) { std::cout << text << '!'; } };
int main() { std::unique_ptr<Sign> sign = std::make_unique<Banner>(); sign->show("sale"); }
