#include <iostream>
struct Width {};
struct Height {};
struct Frame { Frame(Width, Height) { std::cout << "built\n"; } };
int main() { Frame frame(Width(), Height()); }
