#include <iostream>
struct Tool { virtual ~Tool() = default; virtual int use() const { return 0; } };
struct Saw : virtual Tool { int use() const override { return 1; } };
struct File : virtual Tool { int use() const override { return 2; } };
struct Knife : Saw, File {};
int main() { std::cout << Knife().use(); }
