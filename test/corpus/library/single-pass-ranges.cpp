#include <algorithm>
#include <cstdio>
#include <iterator>
#include <list>
#include <sstream>
#include <vector>
int main() { std::istringstream in("1 2 3"); std::vector<int> v(5);
  v.assign(std::istream_iterator<int>(in), std::istream_iterator<int>());
  std::list<int> l{7, 8, 9}; std::copy_n(l.begin(), 2, v.begin());
  for (int i : v) std::printf("%d ", i); }
