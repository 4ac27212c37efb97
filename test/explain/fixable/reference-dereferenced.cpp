#include <iostream>
#include <memory>
#include <string>
using namespace std;
struct Song { virtual ~Song() = default; virtual string title() const { return "song"; } };
struct Hymn : Song { string title() const override { return "hymn"; } };
int main() { unique_ptr<Song> owner = make_unique<Hymn>(); auto song = *owner; cout << song.title(); }
