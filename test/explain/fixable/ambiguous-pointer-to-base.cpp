struct Root { virtual ~Root() = default; };
struct Stem : Root {};
struct Leaf : Root {};
struct Plant : Stem, Leaf {};
int main() { Plant plant; Root* root = &plant; }
