#include <string>
class Tent {
public:
  virtual void pitch() {}
};
class Yurt : public Tent { std::string felt; };
int main() { Tent* tent = new Yurt; delete tent; }
