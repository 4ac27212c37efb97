#include <iostream>
#include <string>

void show(const std::string& text) { std::cout << "text " << text << std::endl; }
void show(bool flag) { std::cout << "flag " << flag << std::endl; }
template <class T> void show(T* first, T* last) { std::cout << last - first << " items\n"; }

int main() {
  show("hello");
  int numbers[] = {1, 2, 3};
  for (int count = 1; count < 3; ++count) show(numbers, numbers + count);
}
