#include <iostream>
#include <string>
#include <vector>
using namespace std;
struct Song { virtual ~Song() = default; virtual string title() const { return "song"; } };
struct Hymn : Song { string title() const override { return "hymn"; } };
int main() {
  vector<Song> songs;
  Hymn hymn;
  songs.push_back(hymn);
  cout << songs.at(0).title() << songs.back().title();
}
