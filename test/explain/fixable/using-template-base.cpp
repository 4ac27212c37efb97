template <class T> struct Bin { void put(T, T) {} };
template <class T> struct Crate : Bin<T> { void put(T) {} };
int main() { Crate<int> crate; crate.put(1, 2); }
