#include <iostream>
struct Wall { virtual ~Wall() = default; virtual void paint() { std::cout << "white\n"; } };
struct Mural : Wall { void paint() override { paint(); std::cout << "art\n"; } };
int main() { Mural().paint(); }
