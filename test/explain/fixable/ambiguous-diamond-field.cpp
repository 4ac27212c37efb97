#include <iostream>
using namespace std;
struct Person { int age = 20; };
struct Coach : Person {};
struct Runner : Person {};
struct Captain : Coach, Runner {};
int main() { Captain captain; cout << captain.age; }
