struct Note { void play() {} };
struct Chord : Note {};
struct Riff : Chord { void play(int) {} };
int main() { Riff riff; riff.play(); }
