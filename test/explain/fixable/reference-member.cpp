#include <iostream>
struct Cup { virtual ~Cup() = default; virtual int size() const { return 1; } };
struct Mug : Cup { int size() const override { return 2; } };
struct Tray { Cup cup; Tray(Cup& given) : cup(given) {} };
int main() { Mug mug; Tray tray(mug); std::cout << tray.cup.size(); }
