#include <iostream>
using namespace std;
class Radio { public: Radio() {} void on() { cout << "on"; } };
int main() { Radio one(), two(); one.on(); two.on(); }
