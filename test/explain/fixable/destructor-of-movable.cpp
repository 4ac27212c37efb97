#include <memory>
#include <string>
#include <utility>
struct Buf { std::unique_ptr<int> p; }; struct Big : Buf { std::string s; };
int main() { Buf a; Buf b = std::move(a); Buf* x = new Big; delete x; }
