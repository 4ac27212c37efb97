struct Well { ~Well() {} };
struct Spring : Well { ~Spring() override {} };
int main() { Spring spring; }
