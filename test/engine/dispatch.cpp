//// A virtual call runs the nearest override above the object's class
struct Tool { virtual void use() { cout << "tool"; } };
struct Saw : Tool { void use() override { cout << "saw"; } };
struct Jigsaw : Saw {};
int main() {
  Jigsaw jigsaw;
  Tool& tool = jigsaw;
  tool.use(); // calls Saw::use by virtual-override; prints "saw"; never slicing
}

//// A private override is reached through a public base function
struct Job { void run() {
  step(); // calls Backup::step by virtual-override
} private: virtual void step() {} };
class Backup : public Job { void step() override {} };
int main() { Backup().run(); } // never access

//// Without virtual the pointer's type decides
struct Tool { void use() {} };
struct Saw : Tool { void use() {} };
int main() {
  Saw saw;
  Tool* tool = &saw;
  tool->use(); // calls Tool::use by non-virtual
}

//// A plain call with no namesake cites no dispatch rule
struct Tool { void use() {} };
struct Saw : Tool {};
int main() { Saw().use(); } // calls Tool::use; never non-virtual; never virtual-override

//// A qualified name turns dispatch off, even for a pure function
struct Tool { virtual void use() = 0; };
void Tool::use() {}
struct Saw : Tool { void use() override {} };
int main() {
  Saw saw;
  saw.Tool::use(); // calls Tool::use by qualified-call
}

//// Constructors and destructors dispatch to the class at work
struct Door {
  Door() { open(); } // calls Door::open by ctor-dtor-dispatch
  ~Door() { shut(); } // calls Door::shut by ctor-dtor-dispatch
  virtual void open() {}
  virtual void shut() {}
};
struct Gate : Door { void open() override {} void shut() override {} };
int main() { Gate gate; }

//// A parameter taken by value is only the base part
struct Coin { virtual int worth() { return 1; } };
struct Crown : Coin { int worth() override { return 5; } };
int count(Coin coin) { return coin.worth(); } // calls Coin::worth by slicing
int main() { cout << count(Crown()); } // prints "1"

//// Assigning through a base reference leaves the object's class alone
struct Coin { virtual void show() {} };
struct Crown : Coin { void show() override {} };
int main() {
  Crown crown;
  Coin& coin = crown;
  coin = Coin();
  coin.show(); // calls Crown::show
}

//// The override runs with the base's default argument
struct Bell { virtual void ring(int times = 1) {} };
struct Gong : Bell { void ring(int times = 3) override { cout << times; } };
int main() {
  Gong gong;
  Bell& bell = gong;
  bell.ring(); // calls Gong::ring by default-argument; prints "1"
}

//// A forgotten const overrides nothing
struct Bell { virtual void ring() const {} };
struct Gong : Bell { void ring() {} };
int main() {
  Gong gong;
  Bell& bell = gong;
  bell.ring(); // calls Bell::ring by signature-mismatch
}

//// A const on a value parameter is no part of the signature
struct Bell { virtual void ring(int) {} };
struct Gong : Bell { void ring(const int) {} };
int main() {
  Gong gong;
  Bell& bell = gong;
  bell.ring(2); // calls Gong::ring; never signature-mismatch
}

//// override must override
struct Bell { virtual void ring(int) {} };
struct Gong : Bell { void ring(long) override {} }; // error: signature-mismatch
int main() {}

//// A final function cannot be overridden
struct Bell { virtual void ring() final {} };
struct Gong : Bell { void ring() {} }; // error: invalid-override
int main() {}

//// An override may return a more derived pointer
struct Cell { virtual Cell* self() { return this; } };
struct Neuron : Cell { Neuron* self() override { return this; } };
int main() {
  Neuron neuron;
  Cell& cell = neuron;
  cell.self(); // calls Neuron::self by covariant-return
}

//// An abstract class has no objects
struct Port { virtual void send() = 0; };
struct Usb : Port {};
int main() { Usb usb; } // error: pure-virtual

//// A constructor that reaches a pure function
struct Port {
  Port() { start(); }
  void start() { send(); } // undefined; notes pure-virtual
  virtual void send() = 0;
};
struct Usb : Port { void send() override {} };
int main() { Usb usb; }

//// A static member ignores the object
struct Unit { static void kind() {} };
struct Tank : Unit { static void kind() {} };
int main() {
  Tank tank;
  Unit& unit = tank;
  unit.kind(); // calls Unit::kind by static-member
}

//// A virtual base dispatches across to a sibling
struct Root { virtual void leaf() {} };
struct Left : virtual Root { void go() { leaf(); } }; // calls Right::leaf
struct Right : virtual Root { void leaf() override {} };
struct Both : Left, Right {};
int main() { Both().go(); }

//// Two final overriders
struct Root { virtual void f() {} };
struct Left : virtual Root { void f() override {} };
struct Right : virtual Root { void f() override {} };
struct Both : Left, Right {}; // error: ambiguous-base
int main() {}

//// dynamic_cast to the wrong class gives null
struct Pet { virtual ~Pet() = default; };
struct Cat : Pet { void purr() {} };
struct Fish : Pet {};
int main() {
  Fish fish;
  Pet* pet = &fish;
  if (Cat* cat = dynamic_cast<Cat*>(pet)) // notes dynamic-cast
    cat->purr(); // calls nothing
}

//// static_cast to the wrong class
struct Pet {};
struct Cat : Pet { void purr() {} };
int main() {
  Pet pet;
  static_cast<Cat&>(pet).purr(); // undefined: bad-downcast
}

//// A pointer to a virtual member still dispatches
struct Pet { virtual void eat() {} };
struct Cat : Pet { void eat() override {} };
int main() {
  void (Pet::*action)() = &Pet::eat;
  Cat cat;
  (cat.*action)(); // calls Cat::eat by member-pointer
}

//// A function pointer calls what it was last given
void up() {}
void down() {}
int main() {
  void (*move)() = up;
  move = down;
  move(); // calls down by callable
}

//// An override that forgets to qualify the base's function
struct View { virtual void draw() {} };
struct Panel : View { void draw() override { draw(); } }; // crashes; notes infinite-recursion
int main() { Panel().draw(); }

//// A call in a constructor that never runs still cannot reach an override
struct Pot { Pot() { fill(); } virtual void fill() {} }; // may call Pot::fill
struct Urn : Pot { void fill() {} };
int main() { if (false) Urn urn; }
