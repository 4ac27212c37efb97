#include <iostream>
using namespace std;
struct Ball { void print(ostream& out) const { out << "ball"; } };
struct Puck : Ball { void print(ostream& out) const { out << "puck"; } };
ostream& operator<<(ostream& out, const Ball& ball) { ball.print(out); return out; }
int main() { cout << Puck(); }
