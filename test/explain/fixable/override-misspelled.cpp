struct Clock { virtual ~Clock() = default; virtual void tick() {} };
struct Watch : Clock { void Tick() override {} };
int main() { Watch().tick(); }
