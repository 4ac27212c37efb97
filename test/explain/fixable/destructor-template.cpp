#include <iostream>
#include <memory>
using namespace std;
template <class T> class Store { public: virtual T get() = 0; };
class Safe : public Store<int> { public: int get() override { return 1; } };
int main() { unique_ptr<Store<int>> store(new Safe); }
