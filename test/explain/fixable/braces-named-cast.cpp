struct Timer { Timer(int) {} void start() {} };
int main() { double seconds = 2.5; Timer timer(int(seconds)); timer.start(); }
