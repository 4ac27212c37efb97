struct Ink {};
struct Paper {};
struct Letter : Ink, Paper {};
void post(const Ink&) {}
void post(const Paper&) {}
int main() { post(Letter()); }
