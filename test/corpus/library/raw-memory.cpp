#include <bit>
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <cstring>
#include <iostream>
#include <memory>
#include <new>
using namespace std;
struct N {
  int v;
  N() : v(0) { cout << "D"; }
  N(int v) : v(v) { cout << "I" << v; }
  N(const N& o) : v(o.v) { cout << "C" << v; }
  N(N&& o) noexcept : v(o.v) { cout << "M" << v; }
  N& operator=(const N& o) { v = o.v; cout << "c" << v; return *this; }
  N& operator=(N&& o) noexcept { v = o.v; cout << "m" << v; return *this; }
  ~N() { cout << "~" << v; }
  bool operator<(const N& o) const { cout << "<"; return v < o.v; }
  bool operator==(const N& o) const { cout << "="; return v == o.v; }
};
struct P { int a; double b; };
struct Own {
  int v = 1;
  static void* operator new(size_t n) { cout << "new" << n; return ::operator new(n); }
  static void operator delete(void* p) { cout << "delete"; ::operator delete(p); }
};
struct Half {
  static void operator delete(void* p) { cout << "half"; ::operator delete(p); }
};
struct Heap {
  static void* operator new(size_t n) { return malloc(n); }
  static void operator delete(void* p) { cout << "free"; free(p); }
};
struct Shy { int v; void operator&() const = delete; };
int main() {
  { int* p = (int*)malloc(3 * sizeof(int)); p[0] = 1; p[2] = 3; p = static_cast<int*>(realloc(p, 5 * sizeof(int))); p[4] = 5; cout << p[0] << p[2] << p[4]; free(p); free(nullptr); } cout << endl;
  { P* p = (P*)calloc(2, sizeof(P)); p[1].a = 2; cout << p[0].b << p[1].a; free(p); char* s = strdup("dup"); cout << s; free(s); } cout << endl;
  { void* raw = operator new(sizeof(N)); N* n = new (raw) N(4); n->~N(); n = new (raw) N(5); cout << launder(n)->v; destroy_at(n); operator delete(raw); } cout << endl;
  { delete new Own; delete new Half; delete new Heap; N* n = new (nothrow) N(1); n->~N(); ::operator delete(n); } cout << endl;
  { allocator<N> a; N* p = a.allocate(3); construct_at(p, 1); uninitialized_copy(p, p + 1, p + 1); uninitialized_move(p, p + 1, p + 2); destroy(p, p + 3); a.deallocate(p, 3); } cout << endl;
  { int a[4] = {1, 2, 3, 4}, b[4]; memcpy(b, a, sizeof a); memmove(a + 1, a, 3 * sizeof(int)); cout << b[3] << a[1] << a[3] << !memcmp(a, b, 4); memset(a, -1, sizeof a); memset(b, 1, 4); cout << a[2] << b[0]; } cout << endl;
  { P p{1, 2.5}, q; memcpy(&q, &p, sizeof p); memset(&p, 0, sizeof p); cout << q.b << p.a; static int grid[300][300]; grid[2][3] = 1; memset(grid, 0, sizeof grid); cout << grid[2][3]; } cout << endl;
  { float f = 1; uint32_t u; memcpy(&u, &f, 4); unsigned char b[4]; memcpy(b, &u, 4); cout << u << +b[3] << bit_cast<float>(0x40000000); char s[8] = {}; memcpy(s, "text", 3); cout << s; } cout << endl;
  { int a[2] = {7, 8}; void* v = malloc(sizeof a); memcpy(v, a, sizeof a); cout << static_cast<int*>(v)[1]; free(v); Shy s{3}; cout << addressof(s)->v; } cout << endl;
  { byte b{5}; b = (b << 1 | byte{1}) & ~byte{2}; b >>= 1; cout << to_integer<int>(b) << sizeof b << int(b ^ b); } cout << endl;
}
