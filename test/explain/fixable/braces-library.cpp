#include <vector>
int main() { std::vector<int> marks(); marks.push_back(1); }
