class Map { public: void zoom() {} };
class Atlas : public Map {
  void zoom(int, int) {}
public:
  void zoom(int) {}
};
int main() { Atlas atlas; atlas.zoom(); }
