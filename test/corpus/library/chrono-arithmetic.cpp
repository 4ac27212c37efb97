#include <chrono>
#include <cstdio>
#include <iostream>
#include <thread>
using namespace std::chrono;
template <class R, class P> void show(duration<R,P> d) { std::cout << "any" << d.count(); }
void show(seconds s) { std::cout << "s" << s.count(); }
void wait(milliseconds m) { std::cout << m.count(); }
int main() { show(2s); show(1min + 1s); show(1.5s); show(2 * 3ms); wait(2s); std::cout << (1s == 1000ms) << (1s < 2ms) << (2s != 1s) << (1s >= 1s);
  auto t = high_resolution_clock::now(); std::this_thread::sleep_until(t + 1ms); duration<double, std::milli> d = high_resolution_clock::now() - t; }
