#include <iostream>
using namespace std;
void pour(unsigned) {}
void pour(const char*) {}
int main() { pour(0); }
