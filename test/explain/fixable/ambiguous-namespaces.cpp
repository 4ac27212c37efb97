namespace tea { void brew() {} }
namespace coffee { void brew() {} }
using namespace tea;
using namespace coffee;
int main() { brew(); }
