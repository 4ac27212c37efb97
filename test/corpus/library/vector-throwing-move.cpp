#include <iostream>
#include <vector>
using namespace std;
int fuse = -1;
struct T {
  int v;
  T(int v = 0) : v(v) { cout << "I" << v; }
  T(const T& o) : v(o.v) { if (fuse-- == 0) throw 1; cout << "C" << v; }
  T(T&& o) : v(o.v) { cout << "M" << v; }
  T& operator=(const T& o) { v = o.v; cout << "c" << v; return *this; }
  ~T() { cout << "~" << v; }
};
struct Only {
  int v;
  Only(int v) : v(v) {}
  Only(Only&& o) : v(o.v) { cout << "M" << v; }
  ~Only() { cout << "~" << v; }
};
int main() {
  { vector<T> v; v.emplace_back(1); v.push_back(2); v.insert(v.begin(), 3); v.reserve(9); v.shrink_to_fit(); v.resize(4); } cout << endl;
  { vector<Only> v; v.emplace_back(1); v.emplace_back(2); v.emplace_back(3); } cout << endl;
  { vector<T> v(2); fuse = 1; try { v.emplace_back(7); } catch (int) { cout << "!" << v.size(); } } cout << endl;
  { vector<T> v(3); fuse = 2; try { vector<T> w = v; } catch (int) { cout << "!"; } } cout << endl;
  { fuse = 1; try { vector<T> w{1, 2}; } catch (int) { cout << "!"; } } cout << endl;
}
