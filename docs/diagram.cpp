#include <iostream>

struct Bird {
  virtual ~Bird() = default;
  virtual void sing() const { std::cout << "tweet\n"; }
};

struct Owl : Bird {
  int hoots = 2;
  void sing() const override { std::cout << hoots << " hoots\n"; }
};

void listen(Bird bird) { bird.sing(); }

int main() {
  Owl owl;
  listen(owl);
}
