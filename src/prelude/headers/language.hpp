// The classes that the language itself refers to. The engine builds them field by field.

//@ <initializer_list> std: initializer_list
template <class T> class [[complete]] initializer_list {
public:
  using value_type = T;
  using reference = const T&;
  using const_reference = const T&;
  using size_type = size_t;
  using iterator = const T*;
  using const_iterator = const T*;

  constexpr initializer_list() noexcept : __begin(nullptr), __size(0) {}
  constexpr size_t size() const noexcept { return __size; }
  constexpr const T* begin() const noexcept { return __begin; }
  constexpr const T* end() const noexcept { return __begin + __size; }

  const T* __begin;
  size_t __size;
};

//@ <typeinfo> std: type_info
class [[complete]] type_info {
public:
  type_info(const type_info&) = delete;
  type_info& operator=(const type_info&) = delete;
  const char* name() const noexcept { return __name; }
  bool operator==(const type_info& other) const noexcept { return __id == other.__id; }
  bool before(const type_info& other) const noexcept {
    __assume("types are ordered by their mangled names, as in libstdc++");
    return __text_compare(__text_of(__name), __text_of(other.__name)) < 0;
  }
  size_t hash_code() const noexcept { return __text_hash(__text_of(__name)); }

  const char* __name;
  long __id;
};

//@ <typeindex> std: type_index
class [[complete]] type_index {
public:
  type_index(const type_info& type) noexcept : __type(&type) {}
  const char* name() const noexcept { return __type->__name; }
  size_t hash_code() const noexcept { return __type->hash_code(); }
  size_t __hash() const noexcept { return __type->hash_code(); }
  bool operator==(const type_index& other) const noexcept {
    return __type->__id == other.__type->__id;
  }
  strong_ordering operator<=>(const type_index& other) const noexcept {
    if (*this == other) return strong_ordering{0};
    return strong_ordering{__type->before(*other.__type) ? -1 : 1};
  }

  const type_info* __type;
};

//@ <compare> std: partial_ordering
// An ordering is compared with the literal 0, which is the only integer that is a `nullptr_t`.
struct partial_ordering {
  int __value;
  static const partial_ordering less;
  static const partial_ordering equivalent;
  static const partial_ordering greater;
  static const partial_ordering unordered;

  constexpr bool operator==(const partial_ordering& b) const { return __value == b.__value; }
  constexpr bool operator==(nullptr_t) const { return __value == 0; }
  constexpr bool operator<(nullptr_t) const { return __value == -1; }
  constexpr bool operator>(nullptr_t) const { return __value == 1; }
  constexpr bool operator<=(nullptr_t) const { return __value <= 0; }
  constexpr bool operator>=(nullptr_t) const { return __value == 0 || __value == 1; }
  constexpr partial_ordering operator<=>(nullptr_t) const { return *this; }
  friend constexpr partial_ordering operator<=>(nullptr_t, partial_ordering a) {
    return partial_ordering{a.__value == 2 ? 2 : -a.__value};
  }
};
constexpr partial_ordering partial_ordering::less{-1};
constexpr partial_ordering partial_ordering::equivalent{0};
constexpr partial_ordering partial_ordering::greater{1};
constexpr partial_ordering partial_ordering::unordered{2};

//@ <compare> std: weak_ordering
struct weak_ordering {
  int __value;
  static const weak_ordering less;
  static const weak_ordering equivalent;
  static const weak_ordering greater;

  constexpr operator partial_ordering() const { return partial_ordering{__value}; }
  friend constexpr bool operator==(weak_ordering a, weak_ordering b) {
    return a.__value == b.__value;
  }
  constexpr bool operator==(nullptr_t) const { return __value == 0; }
  constexpr bool operator<(nullptr_t) const { return __value < 0; }
  constexpr bool operator>(nullptr_t) const { return __value > 0; }
  constexpr bool operator<=(nullptr_t) const { return __value <= 0; }
  constexpr bool operator>=(nullptr_t) const { return __value >= 0; }
  constexpr weak_ordering operator<=>(nullptr_t) const { return *this; }
  friend constexpr weak_ordering operator<=>(nullptr_t, weak_ordering a) {
    return weak_ordering{-a.__value};
  }
};
constexpr weak_ordering weak_ordering::less{-1};
constexpr weak_ordering weak_ordering::equivalent{0};
constexpr weak_ordering weak_ordering::greater{1};

//@ <compare> std: strong_ordering
struct strong_ordering {
  int __value;
  static const strong_ordering less;
  static const strong_ordering equal;
  static const strong_ordering equivalent;
  static const strong_ordering greater;

  constexpr operator partial_ordering() const { return partial_ordering{__value}; }
  constexpr operator weak_ordering() const { return weak_ordering{__value}; }
  constexpr bool operator==(const strong_ordering& b) const { return __value == b.__value; }
  constexpr bool operator==(nullptr_t) const { return __value == 0; }
  constexpr bool operator<(nullptr_t) const { return __value < 0; }
  constexpr bool operator>(nullptr_t) const { return __value > 0; }
  constexpr bool operator<=(nullptr_t) const { return __value <= 0; }
  constexpr bool operator>=(nullptr_t) const { return __value >= 0; }
  constexpr strong_ordering operator<=>(nullptr_t) const { return *this; }
  friend constexpr strong_ordering operator<=>(nullptr_t, strong_ordering a) {
    return strong_ordering{-a.__value};
  }
};
constexpr strong_ordering strong_ordering::less{-1};
constexpr strong_ordering strong_ordering::equal{0};
constexpr strong_ordering strong_ordering::equivalent{0};
constexpr strong_ordering strong_ordering::greater{1};

//@ <compare> std: is_eq is_neq is_lt is_lteq is_gt is_gteq
constexpr bool is_eq(partial_ordering order) noexcept { return order == 0; }
constexpr bool is_neq(partial_ordering order) noexcept { return order != 0; }
constexpr bool is_lt(partial_ordering order) noexcept { return order < 0; }
constexpr bool is_lteq(partial_ordering order) noexcept { return order <= 0; }
constexpr bool is_gt(partial_ordering order) noexcept { return order > 0; }
constexpr bool is_gteq(partial_ordering order) noexcept { return order >= 0; }

//@ <*> std: __three_way __three_way_t
// How containers, pairs and tuples order their elements [expos.only.entity].
template <class T, class U> requires requires(const T& a, const U& b) { a < b; }
constexpr auto __three_way(const T& a, const U& b) {
  if constexpr (requires { a <=> b; a == b; }) {
    return a <=> b;
  } else {
    if (a < b) return weak_ordering{-1};
    if (b < a) return weak_ordering{1};
    return weak_ordering{0};
  }
}
template <class T, class U = T>
using __three_way_t = decltype(std::__three_way(std::declval<T&>(), std::declval<U&>()));

//@ <*> std: __weakest
template <class... O>
using __weakest = conditional_t<(__trait_is_same<O, partial_ordering> || ...), partial_ordering,
    conditional_t<(__trait_is_same<O, weak_ordering> || ...), weak_ordering, strong_ordering>>;

//@ <new> std: nothrow_t nothrow
struct nothrow_t {};
constexpr nothrow_t nothrow{};
