#include <cstdlib>
#include <exception>
#include <iostream>
#include <stdexcept>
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
struct Last { ~Last() { cout << "last"; } } last;
void first() { cout << "first"; }
void show(const exception& e) {
  cout << e.what();
  try { rethrow_if_nested(e); } catch (const exception& inner) { show(inner); }
}
int main() {
  atexit(first);
  static N kept(7);
  atexit([] { cout << "second"; });
  { exception_ptr p; cout << !p << !current_exception(); try { throw N(1); } catch (...) { p = current_exception(); } cout << "|"; try { rethrow_exception(p); } catch (N& n) { cout << n.v++; } auto q = p; cout << (p == q); p = nullptr; cout << "|"; } cout << endl;
  try { rethrow_exception(make_exception_ptr(runtime_error("made"))); } catch (const exception& e) { cout << e.what() << uncaught_exceptions(); } cout << endl;
  try { try { throw logic_error("in"); } catch (...) { throw_with_nested(runtime_error("out")); } } catch (const exception& e) { show(e); } cout << endl;
  N local(2);
  exit(0);
}
