struct Mill { ~Mill(); };
Mill::~Mill() = default;
struct Windmill : Mill { int sails = 4; };
int main() { Mill* mill = new Windmill(); delete mill; }
