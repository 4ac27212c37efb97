struct Angle { Angle(float) {} Angle(long) {} };
int main() { Angle right(90); }
