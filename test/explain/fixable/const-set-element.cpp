#include <iostream>
#include <vector>
using namespace std;
struct Tag { int id; void print() { cout << id; } };
int main() { const vector<Tag> tags{{1}, {2}}; for (auto& tag : tags) tag.print(); }
