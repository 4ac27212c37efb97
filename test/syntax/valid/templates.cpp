#include <concepts>
#include <tuple>
#include <type_traits>
#include <utility>
#include <vector>
template <class T = int, int N = (3 > 2), bool B = N < 3, template <class...> class C = std::vector>
struct All {};
template <typename...> struct List {};
template <int... Ns> struct Ints { static constexpr int sum = (Ns + ... + 0); };
template <auto V, decltype(V) W, typename T, typename T::type X, int (*F)(int), int T::*M> struct Odd;
template <template <class> typename... Ts> struct Templates;
template <class T> struct Box {
  Box(T);
  template <class U> Box(U, U) {}
  template <class U> struct Inner { template <int> static int f(); };
  template <int N> int get() const { return N; }
  template <class U> friend struct Pal;
  template <class U> friend void touch(U, Box) {}
  template <class U> static constexpr bool is = false;
  ~Box();
  using type = T;
  int only() requires std::integral<T> { return 1; }
  int only() requires (!std::integral<T>) && true { return 2; }
  Box() requires (sizeof(T) > 1) : value{} {}
  T value;
};
template <class T> Box<T>::Box(T) {}
template <class T> Box<T>::~Box() {}
template <class T> template <class U> template <int N> int Box<T>::Inner<U>::f() { return N; }
template <class T> struct Box<T*> final : Box<T> { using Box<T>::Box; using typename Box<T>::type; };
template <> struct Box<void> {};
template <> template <> int Box<char>::get<1>() const { return 0; }
template struct Box<int>;
extern template struct Box<long>;
Box(const char*) -> Box<char>;
template <class T> explicit Box(T, T, T) -> Box<T>;
template <class T> constexpr T pi = T(3);
template <> constexpr int pi<int> = 4;
template <class T> constexpr bool pi<T*>{false};
template <class T> using Pointer = T*;
template <class T> void generic(T) {}
template <> void generic<int>(int) {}
template <> void generic(char) {}
template void generic<>(long);
template <class T> bool operator<(Box<T>, int) { return true; }
template <> bool operator< <int>(Box<int>, int) { return false; }
template <class T> concept Small = sizeof(T) < 4 && requires { typename T::type; };
template <class T, class U> concept Rich = requires(T t, U u) {
  t + u;
  typename Box<T>;
  typename T::template rebind<U>::other;
  { t.f() } noexcept -> std::convertible_to<int>;
  { *t };
  requires Small<T> || requires { u++; };
};
template <Small T, Rich<int> U, Small... Vs, Small auto N> void constrained();
template <class T> requires Small<T> || Rich<T, T> void either(T) {}
template <class T> requires Small<T> T afterConcept(T t) { return t; }
template <class T> requires requires(T t) { t++; } void adHoc(T) {}
template <class T> requires (sizeof(T) > 1) struct Big { int a; };
template <class T> requires requires(T t) { t++; } struct Steps { int a; };
template <class T> requires std::is_class_v<T> && (!Small<T>) class Both { int a; };
template <class T> void trailingClause(T) requires requires { T{}; } {}
template <class T> void trailingJoined(T t) requires Small<T> && requires(T u) { u++; } {}
template <class T> auto trailingBoth(T) -> T requires Small<T> { return {}; }
void abbreviated(Small auto x, const std::integral auto&... ys, auto...) {}
template <class T, std::enable_if_t<std::is_class<T>::value && (sizeof(T) > 1), int> = 0> void sfinae(T) {}
template <class T, class = typename std::enable_if<!std::is_class<T>{}>::type> void viaBraces(T) {}
template <int I, class... Ts> std::enable_if_t<I < sizeof...(Ts)> each(std::tuple<Ts...>&) {}
template <int I, class... Ts> std::enable_if_t<I == sizeof...(Ts)> each(std::tuple<Ts...>&) {}
template <class T> typename std::enable_if<T::size < 3, int>::type small(T) { return 0; }
template <class T, bool = T::size < 3> struct Compared { int a; };
template <int N> struct Less : std::bool_constant<N < 3> { int a; };
template <class T> auto detect(int) -> decltype(std::declval<T>().f(), void(), std::true_type{}) { return {}; }
template <class> auto detect(...) -> std::false_type;
template <class R, class... As> struct Box<R(As...) const> {};
template <class R, class C, class... As> struct Box<R (C::*)(As......)> {};
template <class T, int N> struct Box<T (&)[N]> {};
template <class... Bs> struct Mixed : Bs... {
  Mixed(Bs... bs) : Bs(bs)... {}
  using Bs::operator()...;
};
template <class... Ts, int... Ns> void arrays(Ts (&... xs)[Ns]) {}
template <char...> int operator""_raw() { return 0; }
template <class... Ts> int packs(Ts&&... xs) {
  (generic(std::forward<Ts>(xs)), ...);
  (..., generic(xs));
  int all[] = {0, (generic(xs), 0)...};
  using Expand = int[];
  (void)Expand{0, ((void)xs, 0)...};
  auto copy = [xs...] {};
  auto moved = [... ys = std::move(xs)]<class U>(U) mutable requires Small<U> {};
  bool less = (xs < ...), shifted = (1 >> ... >> xs);
  return (std::is_same<List<Box<Ts>...>, Ts>::value + ...) + sizeof...(xs);
}
template <class T> int dependent(T t, T* p) {
  typename T::type local{};
  typename T::template In<int>::type* pointer;
  t.template get<0>();
  p->T::template get<1>();
  T::template make<int>(1);
  p->~T();
  t.template operator()<int>();
  auto made = typename T::type(1);
  if constexpr (requires { t.f(); }) return 1;
  else if constexpr (T::value < 3 && T::value > -1) return 2;
  return T::value * local;
}
Ints<1, (2 > 1), (8 >> 1), 1 ? 2 : 3, -1, sizeof(int), 'a'> ints;
std::vector<std::vector<::Box<int>>> nested{};
List<int(int), void (*)(), int[3], const int*, struct Fresh, unsigned, decltype(1)> types;
Ints<[] { return 1; }()> byLambda;
int uses(Box<int> b) { return b.get<0>() + pi<int> * 2 + Ints<1>::sum + Box<int>::is<int> - 1; }
