#include <iostream>
using namespace std;
struct Tap { virtual ~Tap() = default; virtual void label(const char* text) = 0; };
struct Mixer : Tap { void label(char* text) { cout << text; } };
int main() { Mixer mixer; Tap& tap = mixer; tap.label("hot"); }
