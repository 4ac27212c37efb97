#include <algorithm>
#include <array>
#include <cstdio>
#include <optional>
#include <utility>
#include <vector>
namespace n { struct S { int v; };
void swap(S& a, S& b) noexcept { std::puts("mine"); std::swap(a.v, b.v); } }
int main() { n::S a{1}, b{2}; std::swap(a, b); std::ranges::swap(a, b); std::iter_swap(&a, &b); n::S x[2]{}, y[2]{}; std::swap(x, y);
  std::pair p{a, b}, q = p; std::swap(p, q); std::optional o = a, r = b; o.swap(r); std::vector v{a, b, a}; std::reverse(v.begin(), v.end()); std::rotate(v.begin(), v.begin()+1, v.end()); }
