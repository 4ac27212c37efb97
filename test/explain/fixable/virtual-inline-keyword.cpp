#include <iostream>
using namespace std;
struct Dial { inline constexpr int turns() const noexcept { return 1; } };
struct Knob : Dial { int turns() const noexcept { return 2; } };
int main() { Knob knob; Dial& dial = knob; cout << dial.turns(); }
