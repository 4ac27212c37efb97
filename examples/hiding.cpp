#include <cstdio>

class Printer {
public:
  explicit Printer(int width) : width_(width) {}
  void print(const char* text) { std::printf("%*s\n", width_, text); }

protected:
  int width_;
};

class NumberPrinter : public Printer {
public:
  NumberPrinter() : Printer(8) {}
  void print(int number) { std::printf("%*d\n", width_, number); }
};

int main() {
  NumberPrinter printer;
  printer.print(7);
  printer.print("seven");
}
