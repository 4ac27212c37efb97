#include <iostream>
using namespace std;
struct Pipe { int size() { return 1; } };
struct Hose : Pipe { int size = 2; };
int main() { Hose hose; cout << hose.size(); }
