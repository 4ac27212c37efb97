#include <iostream>
struct Item { virtual int price() const { return 0; } };
struct Book : Item { int base() { return 5; } int price() { return base() * 2; } };
int main() { Book b; const Item& i = b; std::cout << i.price(); }
