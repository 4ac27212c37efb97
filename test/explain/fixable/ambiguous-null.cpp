void tie(int*) {}
void tie(char*) {}
int main() { tie(nullptr); }
