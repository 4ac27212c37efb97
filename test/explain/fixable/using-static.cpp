#include <iostream>
using namespace std;
struct Units { static int parse(const char*) { return 1; } };
struct Metric : Units { static int parse(int) { return 2; } };
int main() { cout << Metric::parse("m"); }
