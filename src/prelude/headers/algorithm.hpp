// The algorithms visit, compare and assign in the same order as libstdc++. Those that every
// container's header brings along are also marked <iterator>.

//@ <algorithm> <iterator> std: min
template <class T> [[complete]] constexpr const T& min(const T& a, const T& b) {
  return b < a ? b : a;
}
template <class T, class C> [[complete]] constexpr const T& min(const T& a, const T& b, C before) {
  return before(b, a) ? b : a;
}
template <class T, class... C>
[[complete]] constexpr T min(initializer_list<T> items, C... before) {
  return *std::min_element(items.begin(), items.end(), before...);
}
//@ <algorithm> <iterator> std: max
template <class T> [[complete]] constexpr const T& max(const T& a, const T& b) {
  return a < b ? b : a;
}
template <class T, class C> [[complete]] constexpr const T& max(const T& a, const T& b, C before) {
  return before(a, b) ? b : a;
}
template <class T, class... C>
[[complete]] constexpr T max(initializer_list<T> items, C... before) {
  return *std::max_element(items.begin(), items.end(), before...);
}
//@ <algorithm> std: minmax
template <class T> constexpr pair<const T&, const T&> minmax(const T& a, const T& b) {
  if (b < a) return pair<const T&, const T&>(b, a);
  return pair<const T&, const T&>(a, b);
}
//@ <algorithm> std: clamp
template <class T> constexpr const T& clamp(const T& value, const T& low, const T& high) {
  return std::min(std::max(value, low), high);
}
//@ <algorithm> std: min_element
template <class I, class C = __less> constexpr I min_element(I first, I last, C before = C()) {
  std::__expect_plain<I, C>();
  if (first == last) return first;
  I best = first;
  while (++first != last) {
    if (before(*first, *best)) best = first;
  }
  return best;
}
//@ <algorithm> std: max_element
template <class I, class C = __less> constexpr I max_element(I first, I last, C before = C()) {
  std::__expect_plain<I, C>();
  if (first == last) return first;
  I best = first;
  while (++first != last) {
    if (before(*best, *first)) best = first;
  }
  return best;
}

//@ <algorithm> std: for_each
template <class I, class F> constexpr F for_each(I first, I last, F f) {
  for (; first != last; ++first) f(*first);
  return f;
}
//@ <algorithm> std: transform
template <class I, class O, class F> constexpr O transform(I first, I last, O to, F f) {
  for (; first != last; ++first, static_cast<void>(++to)) *to = f(*first);
  return to;
}
template <class I, class J, class O, class F>
constexpr O transform(I first, I last, J other, O to, F f) {
  for (; first != last; ++first, static_cast<void>(++other), ++to) *to = f(*first, *other);
  return to;
}
//@ <algorithm> std: generate generate_n
template <class I, class F> constexpr void generate(I first, I last, F f) {
  for (; first != last; ++first) *first = f();
}
template <class O, class N, class F> constexpr O generate_n(O to, N count, F f) {
  for (long left = count; left > 0; --left, ++to) *to = f();
  return to;
}

//@ <algorithm> std: find_if
template <class I, class P> constexpr I find_if(I first, I last, P matches) {
  std::__expect_plain<I, P>();
  while (first != last && !matches(*first)) ++first;
  return first;
}
//@ <algorithm> std: find_if_not
template <class I, class P> constexpr I find_if_not(I first, I last, P matches) {
  std::__expect_plain<I, P>();
  while (first != last && matches(*first)) ++first;
  return first;
}
//@ <algorithm> std: find
template <class I, class T> constexpr I find(I first, I last, const T& value) {
  std::__expect_plain<I>();
  while (first != last && !(*first == value)) ++first;
  return first;
}
//@ <algorithm> std: all_of any_of none_of
template <class I, class P> constexpr bool all_of(I first, I last, P matches) {
  return last == std::find_if_not(first, last, matches);
}
template <class I, class P> constexpr bool none_of(I first, I last, P matches) {
  return last == std::find_if(first, last, matches);
}
template <class I, class P> constexpr bool any_of(I first, I last, P matches) {
  return !std::none_of(first, last, matches);
}
//@ <algorithm> std: count count_if
template <class I, class P> constexpr long count_if(I first, I last, P matches) {
  std::__expect_plain<I, P>();
  long count = 0;
  for (; first != last; ++first) {
    if (matches(*first)) ++count;
  }
  return count;
}
template <class I, class T> constexpr long count(I first, I last, const T& value) {
  return std::count_if(first, last, __equals<T>{value});
}
//@ <algorithm> std: adjacent_find
template <class I, class P = __equal> constexpr I adjacent_find(I first, I last, P same = P()) {
  std::__expect_plain<I, P>();
  if (first == last) return last;
  for (I next = first; ++next != last; first = next) {
    if (same(*first, *next)) return first;
  }
  return last;
}
//@ <algorithm> <iterator> std: equal
template <class I, class J, class P = __equal> requires(!__trait_is_same<J, P>)
constexpr bool equal(I first, I last, J other, P same = P()) {
  std::__expect_plain<I, J, P>();
  for (; first != last; ++first, ++other) {
    if (!same(*first, *other)) return false;
  }
  return true;
}
template <class I, class J, class P = __equal>
  requires __has_category<I, random_access_iterator_tag> &&
           __has_category<J, random_access_iterator_tag>
constexpr bool equal(I first, I last, J other, J otherLast, P same = P()) {
  return last - first == otherLast - other && std::equal(first, last, other, same);
}

//@ <algorithm> <iterator> std: copy
template <class I, class O> constexpr O copy(I first, I last, O to) {
  std::__expect_plain<I, O>();
  for (; first != last; ++to, ++first) *to = *first;
  return to;
}
//@ <algorithm> std: copy_if copy_n
template <class I, class O, class P> constexpr O copy_if(I first, I last, O to, P matches) {
  for (; first != last; ++first) {
    if (matches(*first)) {
      *to = *first;
      ++to;
    }
  }
  return to;
}
template <class I, class N, class O> constexpr O copy_n(I first, N count, O to) {
  return std::copy(first, first + count, to);
}
//@ <algorithm> <iterator> std: move
template <class I, class O> constexpr O move(I first, I last, O to) {
  std::__expect_plain<I, O>();
  for (; first != last; ++to, ++first) *to = std::move(*first);
  return to;
}
//@ <algorithm> <iterator> std: copy_backward move_backward
template <class I, class O> constexpr O copy_backward(I first, I last, O to) {
  std::__expect_plain<I, O>();
  while (first != last) *--to = *--last;
  return to;
}
template <class I, class O> constexpr O move_backward(I first, I last, O to) {
  std::__expect_plain<I, O>();
  while (first != last) *--to = std::move(*--last);
  return to;
}
//@ <algorithm> <iterator> std: fill fill_n
template <class I, class T> constexpr void fill(I first, I last, const T& value) {
  std::__expect_plain<I>();
  for (; first != last; ++first) *first = value;
}
template <class O, class N, class T> constexpr O fill_n(O to, N count, const T& value) {
  std::__expect_plain<O>();
  for (long left = count; left > 0; --left, ++to) *to = value;
  return to;
}
//@ <algorithm> std: replace replace_if
template <class I, class P, class T>
constexpr void replace_if(I first, I last, P matches, const T& value) {
  for (; first != last; ++first) {
    if (matches(*first)) *first = value;
  }
}
template <class I, class T> constexpr void replace(I first, I last, const T& old, const T& value) {
  std::replace_if(first, last, __equals<T>{old}, value);
}
//@ <algorithm> std: remove remove_if
template <class I, class P> constexpr I remove_if(I first, I last, P matches) {
  first = std::find_if(first, last, matches);
  if (first == last) return first;
  I to = first;
  while (++first != last) {
    if (matches(*first)) continue;
    *to = std::move(*first);
    ++to;
  }
  return to;
}
template <class I, class T> constexpr I remove(I first, I last, const T& value) {
  return std::remove_if(first, last, __equals<T>{value});
}
//@ <algorithm> std: unique
template <class I, class P = __equal> constexpr I unique(I first, I last, P same = P()) {
  first = std::adjacent_find(first, last, same);
  if (first == last) return last;
  I kept = first;
  ++first;
  while (++first != last) {
    if (!same(*kept, *first)) *++kept = std::move(*first);
  }
  return ++kept;
}
//@ <algorithm> <iterator> std: iter_swap
template <class I, class J> constexpr void iter_swap(I a, J b) { swap(*a, *b); }
//@ <algorithm> <iterator> std: swap_ranges
template <class I, class J> constexpr J swap_ranges(I first, I last, J other) {
  std::__expect_plain<I, J>();
  for (; first != last; ++first, ++other) std::iter_swap(first, other);
  return other;
}
//@ <algorithm> std: reverse
template <class I> constexpr void reverse(I first, I last) {
  std::__expect_plain<I>();
  for (; !(first == last || first == --last); ++first) std::iter_swap(first, last);
}
//@ <algorithm> std: partition
template <class I, class P> constexpr I partition(I first, I last, P matches) {
  std::__expect_plain<I, P>();
  __assume("`std::partition` works from both ends, as in libstdc++");
  for (;; ++first) {
    while (first != last && matches(*first)) ++first;
    if (first == last) return first;
    do {
      if (first == --last) return first;
    } while (!matches(*last));
    std::iter_swap(first, last);
  }
}
//@ <algorithm> std: next_permutation
template <class I, class C = __less> bool next_permutation(I first, I last, C before = C()) {
  std::__expect_plain<I, C>();
  if (first == last) return false;
  for (I tail = std::prev(last); tail != first; --tail) {
    I pivot = std::prev(tail);
    if (!before(*pivot, *tail)) continue;
    I larger = std::prev(last);
    while (!before(*pivot, *larger)) --larger;
    std::iter_swap(pivot, larger);
    std::reverse(tail, last);
    return true;
  }
  std::reverse(first, last);
  return false;
}

//@ <algorithm> <iterator> std: lower_bound
template <class I, class T, class C = __less>
constexpr I lower_bound(I first, I last, const T& value, C before = C()) {
  std::__expect_plain<I, C>();
  for (long count = std::distance(first, last); count > 0;) {
    long half = count / 2;
    I middle = std::next(first, half);
    if (before(*middle, value)) {
      first = ++middle;
      count -= half + 1;
    } else {
      count = half;
    }
  }
  return first;
}
//@ <algorithm> std: upper_bound
template <class I, class T, class C = __less>
constexpr I upper_bound(I first, I last, const T& value, C before = C()) {
  std::__expect_plain<I, C>();
  for (long count = std::distance(first, last); count > 0;) {
    long half = count / 2;
    I middle = std::next(first, half);
    if (before(value, *middle)) {
      count = half;
    } else {
      first = ++middle;
      count -= half + 1;
    }
  }
  return first;
}
//@ <algorithm> std: binary_search
template <class I, class T, class C = __less>
constexpr bool binary_search(I first, I last, const T& value, C before = C()) {
  I found = std::lower_bound(first, last, value, before);
  return found != last && !before(value, *found);
}
//@ <algorithm> std: is_sorted
template <class I, class C = __less> constexpr bool is_sorted(I first, I last, C before = C()) {
  std::__expect_plain<I, C>();
  if (first == last) return true;
  I next = first;
  while (++next != last && !before(*next, *first)) first = next;
  return next == last;
}

//@ <numeric> std: accumulate
template <class I, class T> constexpr T accumulate(I first, I last, T sum) {
  for (; first != last; ++first) sum = std::move(sum) + *first;
  return sum;
}
template <class I, class T, class F> constexpr T accumulate(I first, I last, T sum, F add) {
  for (; first != last; ++first) sum = add(std::move(sum), *first);
  return sum;
}
//@ <numeric> std: inner_product
template <class I, class J, class T> constexpr T inner_product(I first, I last, J other, T sum) {
  for (; first != last; ++first, static_cast<void>(++other)) sum = std::move(sum) + *first * *other;
  return sum;
}
//@ <numeric> std: iota
template <class I, class T> constexpr void iota(I first, I last, T value) {
  for (; first != last; ++first) {
    *first = value;
    ++value;
  }
}
//@ <numeric> std: gcd lcm
template <integral A, integral B> constexpr common_type_t<A, B> gcd(A a, B b) {
  common_type_t<A, B> x = a < 0 ? -a : a;
  common_type_t<A, B> y = b < 0 ? -b : b;
  while (y != 0) x = std::exchange(y, x % y);
  return x;
}
template <integral A, integral B> constexpr common_type_t<A, B> lcm(A a, B b) {
  if (a == 0 || b == 0) return 0;
  return (a < 0 ? -a : a) / std::gcd(a, b) * (b < 0 ? -b : b);
}
