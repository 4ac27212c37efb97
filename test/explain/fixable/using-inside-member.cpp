struct Horn { void honk(const char*) {} };
struct Siren : Horn { void honk(int, int) { honk("loud"); } };
int main() { Siren().honk(1, 2); }
