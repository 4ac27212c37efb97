template <class T> void join(T, int) {}
template <class T> void join(int, T) {}
int main() { join(1, 2); }
