#include <iostream>
#include <string>
using namespace std;
class Staff {
protected:
  string name;
public:
  Staff(string n) : name(n) {}
  double pay() const { return 0; }
  void show() const { cout << name << ' ' << pay() << endl; }
};
class Chef : public Staff {
public:
  Chef(string n) : Staff(n) {}
  double pay() const { return 20; }
  void show() const { cout << "chef "; Staff::show(); }
};
int main() { Chef chef("Ana"); Staff* staff = &chef; staff->show(); }
