#include <iostream>
#include <string>
struct Fruit { virtual ~Fruit() = default; virtual std::string name() const = 0; };
struct Fig : Fruit { std::string name() { return "fig"; } };
struct Plum : Fruit { std::string name() { return "plum"; } };
int main() { Fig fig; Plum plum; std::cout << fig.name() << plum.name(); }
