//@ <bitset> std: bitset
template <size_t N> class [[plain]] bitset {
  static_assert(N > 0 && N <= 64, "a `std::bitset` of more than 64 bits");
  static constexpr unsigned long __mask = ~0UL >> (64 - N);

public:
  class reference {
  public:
    reference(bitset& owner, size_t at) : __owner(&owner), __at(at) {}
    reference(const reference&) = default;
    operator bool() const noexcept { return __owner->test(__at); }
    bool operator~() const noexcept { return !__owner->test(__at); }
    reference& operator=(bool value) noexcept { __owner->set(__at, value); return *this; }
    reference& operator=(const reference& other) noexcept { return *this = bool(other); }
    reference& flip() noexcept { return *this = ~*this; }

  private:
    bitset* __owner;
    size_t __at;
  };

  constexpr bitset() noexcept : __bits(0) {}
  constexpr bitset(unsigned long long value) noexcept : __bits(value & __mask) {}
  template <class S> requires __trait_is_convertible<const S&, string_view>
  explicit bitset(const S& digits) : __bits(0) {
    for (char digit : string_view(digits).substr(0, N)) {
      if (digit != '0' && digit != '1') throw invalid_argument("bitset::_M_copy_from_ptr");
      __bits = __bits << 1 | (digit - '0');
    }
  }

  constexpr size_t size() const noexcept { return N; }
  size_t count() const noexcept {
    size_t ones = 0;
    for (size_t i = 0; i < N; ++i) ones += __bits >> i & 1;
    return ones;
  }
  bool any() const noexcept { return __bits != 0; }
  bool none() const noexcept { return __bits == 0; }
  bool all() const noexcept { return __bits == __mask; }
  bool test(size_t at) const { return __bits & __bit_at("bitset::test", at); }
  constexpr bool operator[](size_t at) const { return __bits >> __unchecked(at) & 1; }
  reference operator[](size_t at) { return reference(*this, __unchecked(at)); }
  size_t __hash() const noexcept {
    __unsupported("the hash of a `std::bitset`");
    return 0;
  }
  unsigned long to_ulong() const { return __bits; }
  unsigned long long to_ullong() const { return __bits; }
  string to_string() const {
    string digits;
    for (size_t i = N; i > 0; --i) digits += char('0' + (__bits >> (i - 1) & 1));
    return digits;
  }

  bitset& set() noexcept { return *this = __mask; }
  bitset& set(size_t at, bool value = true) {
    unsigned long bit = __bit_at("bitset::set", at);
    return *this = value ? __bits | bit : __bits & ~bit;
  }
  bitset& reset() noexcept { return *this = 0; }
  bitset& reset(size_t at) { return *this = __bits & ~__bit_at("bitset::reset", at); }
  bitset& flip() noexcept { return *this = ~__bits; }
  bitset& flip(size_t at) { return *this = __bits ^ __bit_at("bitset::flip", at); }
  bitset& operator&=(const bitset& other) noexcept { return *this = __bits & other.__bits; }
  bitset& operator|=(const bitset& other) noexcept { return *this = __bits | other.__bits; }
  bitset& operator^=(const bitset& other) noexcept { return *this = __bits ^ other.__bits; }
  bitset& operator<<=(size_t by) noexcept { return *this = *this << by; }
  bitset& operator>>=(size_t by) noexcept { return *this = *this >> by; }
  bitset operator<<(size_t by) const noexcept { return by < N ? __bits << by : 0; }
  bitset operator>>(size_t by) const noexcept { return by < N ? __bits >> by : 0; }
  bitset operator~() const noexcept { return ~__bits; }
  bool operator==(const bitset& other) const noexcept { return __bits == other.__bits; }
  [[deduced]] friend bitset operator&(const bitset& a, const bitset& b) noexcept {
    return a.__bits & b.__bits;
  }
  [[deduced]] friend bitset operator|(const bitset& a, const bitset& b) noexcept {
    return a.__bits | b.__bits;
  }
  [[deduced]] friend bitset operator^(const bitset& a, const bitset& b) noexcept {
    return a.__bits ^ b.__bits;
  }
  [[deduced]] friend ostream& operator<<(ostream& s, const bitset& bits) {
    return s << bits.to_string();
  }

private:
  unsigned long __bits;

  static constexpr size_t __unchecked(size_t at) {
    if (__surely(at >= N)) __undefined("the index is past the end of the `std::bitset`");
    return at;
  }
  static unsigned long __bit_at(const char* who, size_t at) {
    if (at < N) return 1UL << at;
    string format = string(who) + ": __position (which is %zu) >= _Nb (which is %zu)";
    __throw_out_of_range(format.c_str(), at, N);
    return 0;
  }
};
