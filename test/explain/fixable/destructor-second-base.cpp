struct Named { virtual ~Named() {} };
struct Priced { int cents = 0; };
struct Jam : Named, Priced {};
int main() { Priced* item = new Jam; delete item; }
