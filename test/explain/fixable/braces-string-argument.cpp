#include <iostream>
#include <string>
using namespace std;
struct Title { Title(string text) { cout << text; } };
int main() { const char* name = "x"; Title title(string(name)); }
