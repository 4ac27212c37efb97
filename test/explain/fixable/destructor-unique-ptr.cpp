#include <iostream>
#include <memory>
#include <vector>
struct Pen { virtual void write() = 0; };
struct Quill : Pen { void write() override {} ~Quill() { std::cout << "dry\n"; } };
int main() { std::vector<std::unique_ptr<Pen>> pens; pens.push_back(std::make_unique<Quill>()); }
