#include <iostream>
#include <string>
#include <vector>
struct Tree { std::string leaf() { return "plain"; } };
struct Oak : Tree { std::string leaf() { return "lobed"; } };
struct Fir : Tree { std::string leaf() { return "needle"; } };
int main() {
  Oak oak; Fir fir;
  std::vector<Tree*> wood{&oak, &fir};
  for (Tree* tree : wood) std::cout << tree->leaf() << '\n';
}
