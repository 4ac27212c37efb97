void ring(int) {}
void ring(int, int = 2) {}
int main() { ring(1); }
