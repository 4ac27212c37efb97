#include <iostream>
#include <string>
using namespace std;
struct Song { virtual ~Song() = default; virtual string title() const { return "song"; } };
struct Hymn : Song { string title() const override { return "hymn"; } };
ostream& operator<<(ostream& out, Song song) { return out << song.title(); }
int main() { Hymn hymn; cout << hymn; }
