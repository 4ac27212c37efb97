#include <iostream>
class Token {};
class Coupon : public Token { public: ~Coupon() { std::cout << "void\n"; } };
int main() { Token* token = new Coupon; delete token; }
