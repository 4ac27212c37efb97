#include <iostream>
using namespace std;
template <class T> class Buffer { protected: T data[3] = {}; int used = 2; };
template <class T> class Summer : public Buffer<T> {
public:
  T sum() { T total = 0; for (int i = 0; i < used; i++) total += data[i]; return total; }
};
int main() { cout << Summer<int>().sum(); }
