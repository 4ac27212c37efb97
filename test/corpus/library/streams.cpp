#include <cstdint>
#include <iomanip>
#include <iostream>
#include <sstream>
#include <string>
using namespace std;
struct P { int x, y; };
ostream& operator<<(ostream& o, const P& p) { return o << '(' << p.x << ',' << p.y << ')'; }
istream& operator>>(istream& i, P& p) { return i >> p.x >> p.y; }
ostream& tab(ostream& o) { return o << '\t'; }
enum Colour { red, green };
int main() {
  cout << true << boolalpha << false << noboolalpha << 'a' << +'a' << uint8_t(66) << 1.0 << 1e10 << 0.1f << 1.0 / 3 << green << nullptr << 5u - 6 << tab; cout << endl;
  cout << hex << 255 << showbase << uppercase << 255 << oct << 8 << dec << noshowbase << nouppercase << showpos << 1 << noshowpos << setbase(16) << 17 << dec; cout << endl;
  cout << setw(5) << 42 << left << setw(4) << "a" << setfill('*') << right << setw(3) << 'c' << internal << setw(5) << -1 << setw(6) << P{1, 2}; cout << endl;
  cout << fixed << setprecision(2) << 2.675 << scientific << 1234.5 << defaultfloat << 1234.5 << showpoint << 1.0 << noshowpoint << setprecision(6) << quoted("a\"b") << flush; cout << endl;
  cout.put('x').write("abc", 2); cout.width(3); cout << 1; cout.setf(ios::hex, ios::basefield); cout << 10 << dec; cout.operator<<(7); operator<<(cout, "f"); cerr << "e"; clog << 1; cout << endl;
  ostringstream o; o << P{3, 4} << 1.5; cout << o.str(); o.str(""); o << "n"; cout << o.str() << (ostringstream() << 5).str(); cout << endl;
  istringstream i("1 2 word 3.5 c rest of\nline"); P p; string w; double d; char c; i >> p >> w >> d >> c; cout << p << w << d << c; getline(i, w); cout << w << i.peek(); int n = 9; cout << !(i >> n) << n << i.fail() << i.eof(); cout << endl;
  stringstream s; s << "a,b,c"; while (getline(s, w, ',')) cout << w; s.clear(); s << 12; s >> n; cout << n; stringstream t("ab"); t.get(); t.unget(); cout << char(t.get()) << t.view(); cout << endl;
  void (*f)() = [] {}; volatile int k = 0; cout << f << &P::x << (void*)0 << k; cout << endl;
}
