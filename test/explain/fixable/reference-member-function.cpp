#include <iostream>
#include <string>
using namespace std;
struct Song { virtual ~Song() = default; virtual string title() const { return "song"; } };
struct Hymn : Song { string title() const override { return "hymn"; } };
class Player { public: void play(int times, Song); };
void Player::play(int times, Song song) { cout << times << song.title(); }
int main() { Hymn hymn; Player().play(2, hymn); }
