#include <iostream>
struct Score { int points; bool operator<(const Score& other) { return points < other.points; } };
int main() { const Score a{1}, b{2}; std::cout << (a < b); }
