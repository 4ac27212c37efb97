void weigh(int) {}
void weigh(int&) {}
int main() { int grams = 5; weigh(grams); }
