#include <iostream>
#include <string>
#include <vector>
class Animal { protected: std::string name; public: Animal(std::string n) : name(n) {} virtual ~Animal() = default; virtual void speak() const { std::cout << name; } };
class Cow : public Animal { public: Cow(std::string n) : Animal(n) {} void speak() const override { std::cout << "moo"; } };
class Zoo { std::vector<Animal> animals; public: void add(Animal a); void roll() const; };
void Zoo::add(Animal a) { animals.push_back(a); }
void Zoo::roll() const { for (size_t i = 0; i < animals.size(); i++) animals[i].speak(); }
int main() { Zoo z; z.add(Cow("bess")); Cow c("dot"); z.add(c); z.roll(); }
