// Locks and random numbers, as far as a program with one thread can tell.

//@ <mutex> std: mutex
class mutex {
public:
  mutex() noexcept {}
  mutex(const mutex&) = delete;
  mutex& operator=(const mutex&) = delete;
  void lock() {
    if (!try_lock()) __undefined("a `std::mutex` is locked by the thread that already holds it");
  }
  bool try_lock() { return !std::exchange(__is_locked, true); }
  void unlock() {
    if (!__is_locked) __undefined("a `std::mutex` is unlocked that is not locked");
    __is_locked = false;
  }

private:
  bool __is_locked = false;
};

//@ <mutex> std: lock_guard
template <class M> class lock_guard {
public:
  explicit lock_guard(M& held) : __held(held) { held.lock(); }
  lock_guard(const lock_guard&) = delete;
  lock_guard& operator=(const lock_guard&) = delete;
  ~lock_guard() { __held.unlock(); }

private:
  M& __held;
};

//@ <random> std: random_device
struct random_device {
  unsigned operator()() { return __unknown<unsigned>(); }
};
//@ <random> std: mt19937 mt19937_64 default_random_engine __engine
template <int Kind> struct __engine {
  using result_type = unsigned long;
  __engine() {}
  explicit __engine(unsigned long) {}
  void seed(unsigned long = 0) {}
  unsigned long operator()() { return __unknown<unsigned long>(); }
};
using mt19937 = __engine<0>;
using mt19937_64 = __engine<1>;
using default_random_engine = __engine<2>;
//@ <random> std: uniform_int_distribution
template <class T = int> struct uniform_int_distribution {
  T __low;
  T __high;
  uniform_int_distribution(T low, T high) : __low(low), __high(high) {}
  template <int Kind> T operator()(__engine<Kind>&) { return __unknown_between(__low, __high); }
};
//@ <random> std: uniform_real_distribution
template <class T = double> struct uniform_real_distribution {
  uniform_real_distribution(T, T) {}
  template <int Kind> T operator()(__engine<Kind>&) { return __unknown<T>(); }
};

//@ <string> <string_view> std::literals: operator""s operator""sv
using std::operator""s;
using std::operator""sv;
//@ <string> std::string_literals: operator""s
using std::operator""s;
//@ <string_view> std::string_view_literals: operator""sv
using std::operator""sv;
