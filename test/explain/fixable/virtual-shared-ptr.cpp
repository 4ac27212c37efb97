#include <iostream>
#include <memory>
using namespace std;
namespace farm {
struct Beast { auto legs() -> int { return 4; } };
struct Hen : Beast { auto legs() -> int { return 2; } };
}
int main() { shared_ptr<farm::Beast> beast = make_shared<farm::Hen>(); cout << beast->legs(); }
