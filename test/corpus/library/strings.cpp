#include <cctype>
#include <cstdio>
#include <cstring>
#include <iostream>
#include <stdexcept>
#include <string>
#include <string_view>
using namespace std;
int main() {
  string s = "hello", t(3, 'x'), u{'a', 'b'}, w(s, 1, 3), e;
  cout << s + t + 'c' + "d" << u << w << e.empty() << s.size() << s.substr(2) << s.front() << s.back() << sizeof(s); cout << endl;
  s += '!'; s.append(t, 1).insert(0, "<").erase(2, 1).replace(0, 1, ">>"); s.push_back('z'); s.pop_back(); s[0] = 'A'; s.at(1) = 'B'; cout << s; cout << endl;
  cout << s.find("l") << s.rfind('l') << (s.find("q") == string::npos) << s.find_first_of("ox") << s.find_last_not_of('x') << s.starts_with("AB") << s.contains('!') << (s.compare("B") < 0); cout << endl;
  cout << (t < u) << (t == "xxx") << ("a" < u) << (u != w) << (u >= w) << string(s.rbegin(), s.rend()) << string("a\0b", 3).size() << "a\0b"s.size(); cout << endl;
  for (char& c : t) c = toupper(c);
  t.resize(5, '-'); t.erase(t.begin()); t.insert(t.end(), '.'); t.swap(u); e = move(u); cout << e << u.size() << t; e.assign(2, 'k'); e = 65; cout << e; cout << endl;
  cout << to_string(1.5) << to_string('a') << stoi(" 42x") << stod("1e2") << stol("ff", nullptr, 16) << stoul("7"); cout << endl;
  try { stoi("x"); } catch (const invalid_argument& x) { cout << x.what(); } cout << endl;
  try { s.substr(99); } catch (const out_of_range& x) { cout << x.what(); } cout << endl;
  constexpr string_view v = "viewed"; static_assert(v.size() == 6 && v[0] == 'v' && v.substr(1, 2) == "ie");
  string_view x = w; x.remove_prefix(1); cout << x << v.find('w') << (x == w) << (v > x) << string(v) << "q"sv.size(); w += x; w = v; cout << w; cout << endl;
  char b[16] = "ab"; strcat(b, "cd"); cout << strlen(b) << (strcmp(b, "b") < 0) << strchr(b, 'c') << strstr(b, "bc"); snprintf(b, sizeof b, "%03d|%-3s|%.1f", 7, "x", 2.25); cout << b; cout << endl;
  printf("%d %s %c %5.2f %x %lu %zu %%\n", -1, w.c_str(), 'c', 3.14159, 255, 7ul, sizeof(int)); puts("end");
  cout << !!isalpha('a') << !!isdigit('a') << char(tolower('Q')) << erase(w, 'e') << w; cout << endl;
}
