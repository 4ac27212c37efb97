struct Kite { void fly() {} };
struct BoxKite : Kite { void fly() override {} };
int main() { BoxKite().fly(); }
