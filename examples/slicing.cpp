#include <iostream>
#include <memory>
#include <string>
#include <vector>

struct Shape {
  virtual ~Shape() = default;
  virtual std::string name() const { return "shape"; }
};

struct Circle : Shape {
  std::string name() const override { return "circle"; }
};

int main() {
  std::vector<Shape> copies;
  copies.push_back(Circle());

  std::vector<std::unique_ptr<Shape>> owned;
  owned.push_back(std::make_unique<Circle>());

  for (const Shape& copy : copies) std::cout << copy.name() << '\n';
  for (const auto& pointer : owned) std::cout << pointer->name() << '\n';
}
