#include <iostream>

struct Device {
  Device() { start(); }
  virtual ~Device() { std::cout << "off\n"; }
  virtual void start() { std::cout << "device\n"; }
};

struct Scanner : virtual Device {
  void start() override { std::cout << "scanner\n"; }
};

struct Printer : virtual Device {};

struct Copier : Scanner, Printer {};

int main() {
  Copier copier;
  Printer& printer = copier;
  printer.start();
}
