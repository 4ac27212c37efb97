#include <iostream>
using namespace std;
struct Dot {};
struct Dash {};
struct Reader { virtual ~Reader() = default; virtual void see(Dot) {} virtual void see(Dash) {} };
struct DotReader : Reader { void see(Dot) override {} };
int main() { DotReader reader; reader.see(Dash{}); }
