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
template <class T> constexpr pair<T, T> minmax(initializer_list<T> items) {
  pair<const T*, const T*> found = std::minmax_element(items.begin(), items.end());
  return std::make_pair(*found.first, *found.second);
}
//@ <algorithm> std: clamp
template <class T> constexpr const T& clamp(const T& value, const T& low, const T& high) {
  return std::min(std::max(value, low), high);
}
//@ <algorithm> std: min_element
template <class I, class C = __less>
[[complete]] constexpr I min_element(I first, I last, C before = C()) {
  std::__expect_plain<I, C>();
  if (first == last) return first;
  I best = first;
  while (++first != last) {
    if (before(*first, *best)) best = first;
  }
  return best;
}
//@ <algorithm> std: max_element
template <class I, class C = __less>
[[complete]] constexpr I max_element(I first, I last, C before = C()) {
  std::__expect_plain<I, C>();
  if (first == last) return first;
  I best = first;
  while (++first != last) {
    if (before(*best, *first)) best = first;
  }
  return best;
}

//@ <algorithm> std: minmax_element
// Elements are taken in pairs: three comparisons for two.
template <class I, class C = __less>
[[complete]] constexpr pair<I, I> minmax_element(I first, I last, C before = C()) {
  std::__expect_plain<I, C>();
  I low = first;
  I high = first;
  if (first == last || ++first == last) return {low, high};
  (before(*first, *low) ? low : high) = first;
  while (++first != last) {
    I small = first;
    if (++first == last) {
      if (before(*small, *low)) low = small;
      else if (!before(*small, *high)) high = small;
      break;
    }
    I large = first;
    if (before(*large, *small)) std::swap(small, large);
    if (before(*small, *low)) low = small;
    if (!before(*large, *high)) high = large;
  }
  return {low, high};
}

//@ <algorithm> std: for_each
template <class I, class F> [[complete]] constexpr F for_each(I first, I last, F f) {
  for (; first != last; ++first) f(*first);
  return f;
}
//@ <algorithm> std: for_each_n
template <class I, class N, class F> constexpr I for_each_n(I first, N count, F f) {
  std::__expect_plain<I, F>();
  for (long left = count; left > 0; --left, ++first) f(*first);
  return first;
}
//@ <algorithm> std: transform
template <class I, class O, class F>
[[complete]] constexpr O transform(I first, I last, O to, F f) {
  for (; first != last; ++first, static_cast<void>(++to)) *to = f(*first);
  return to;
}
template <class I, class J, class O, class F>
[[complete]] constexpr O transform(I first, I last, J other, O to, F f) {
  for (; first != last; ++first, static_cast<void>(++other), ++to) *to = f(*first, *other);
  return to;
}
//@ <algorithm> std: generate generate_n
template <class I, class F> [[complete]] constexpr void generate(I first, I last, F f) {
  for (; first != last; ++first) *first = f();
}
template <class O, class N, class F> constexpr O generate_n(O to, N count, F f) {
  for (long left = count; left > 0; --left, ++to) *to = f();
  return to;
}

//@ <algorithm> std: find_if
template <class I, class P> [[complete]] constexpr I find_if(I first, I last, P matches) {
  std::__expect_plain<I, P>();
  while (first != last && !matches(*first)) ++first;
  return first;
}
//@ <algorithm> std: find_if_not
template <class I, class P> [[complete]] constexpr I find_if_not(I first, I last, P matches) {
  std::__expect_plain<I, P>();
  while (first != last && matches(*first)) ++first;
  return first;
}
//@ <algorithm> std: find
template <class I, class T> [[complete]] constexpr I find(I first, I last, const T& value) {
  std::__expect_plain<I>();
  while (first != last && !(*first == value)) ++first;
  return first;
}
//@ <algorithm> std: all_of any_of none_of
template <class I, class P> [[complete]] constexpr bool all_of(I first, I last, P matches) {
  return last == std::find_if_not(first, last, matches);
}
template <class I, class P> [[complete]] constexpr bool none_of(I first, I last, P matches) {
  return last == std::find_if(first, last, matches);
}
template <class I, class P> [[complete]] constexpr bool any_of(I first, I last, P matches) {
  return !std::none_of(first, last, matches);
}
//@ <algorithm> std: count count_if
template <class I, class P> [[complete]] constexpr long count_if(I first, I last, P matches) {
  std::__expect_plain<I, P>();
  long count = 0;
  for (; first != last; ++first) {
    if (matches(*first)) ++count;
  }
  return count;
}
template <class I, class T> [[complete]] constexpr long count(I first, I last, const T& value) {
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

//@ <algorithm> <iterator> std: mismatch
template <class I, class J> constexpr pair<I, J> mismatch(I first, I last, J other) {
  std::__expect_plain<I, J>();
  for (; first != last && *first == *other; ++first) ++other;
  return {first, other};
}
//@ <algorithm> <iterator> std: lexicographical_compare
template <class I, class J, class C = __less>
constexpr bool lexicographical_compare(I first, I last, J other, J otherLast, C before = C()) {
  std::__expect_plain<I, J, C>();
  for (; first != last && other != otherLast; ++first, ++other) {
    if (before(*first, *other)) return true;
    if (before(*other, *first)) return false;
  }
  return first == last && other != otherLast;
}

//@ <algorithm> <iterator> std: copy
template <class I, class O> [[complete]] constexpr O copy(I first, I last, O to) {
  std::__expect_plain<I, O>();
  for (; first != last; ++to, ++first) *to = *first;
  return to;
}
//@ <algorithm> std: copy_if copy_n
template <class I, class O, class P>
[[complete]] constexpr O copy_if(I first, I last, O to, P matches) {
  for (; first != last; ++first) {
    if (matches(*first)) {
      *to = *first;
      ++to;
    }
  }
  return to;
}
template <class I, class N, class O> constexpr O copy_n(I first, N count, O to) {
  if constexpr (__has_category<I, random_access_iterator_tag>) {
    return count > 0 ? std::copy(first, first + count, to) : to;
  } else {
    std::__expect_plain<I, O>();
    // The last element is not stepped past, so that a stream is read no further.
    for (long left = count; left > 0; --left) {
      *to = *first;
      ++to;
      if (left > 1) ++first;
    }
    return to;
  }
}
//@ <algorithm> std: reverse_copy
template <class I, class O> constexpr O reverse_copy(I first, I last, O to) {
  for (; first != last; ++to) *to = *--last;
  return to;
}
//@ <algorithm> std: remove_copy remove_copy_if
template <class I, class O, class P> constexpr O remove_copy_if(I first, I last, O to, P matches) {
  std::__expect_plain<I, O, P>();
  return std::copy_if(first, last, to, std::not_fn(matches));
}
template <class I, class O, class T>
constexpr O remove_copy(I first, I last, O to, const T& value) {
  return std::remove_copy_if(first, last, to, __equals<T>{value});
}
//@ <algorithm> <iterator> std: move
template <class I, class O> [[complete]] constexpr O move(I first, I last, O to) {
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
template <class I, class T> [[complete]] constexpr void fill(I first, I last, const T& value) {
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
[[complete]] constexpr void replace_if(I first, I last, P matches, const T& value) {
  for (; first != last; ++first) {
    if (matches(*first)) *first = value;
  }
}
template <class I, class T>
[[complete]] constexpr void replace(I first, I last, const T& old, const T& value) {
  std::replace_if(first, last, __equals<T>{old}, value);
}
//@ <algorithm> std: remove remove_if
template <class I, class P> [[complete]] constexpr I remove_if(I first, I last, P matches) {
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
template <class I, class P = __equal>
[[complete]] constexpr I unique(I first, I last, P same = P()) {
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
  std::__expect_library_iterator<I>();
  std::__expect_library_iterator<J>();
  for (; first != last; ++first, ++other) std::iter_swap(first, other);
  return other;
}
//@ <algorithm> std: reverse
template <class I> [[complete]] constexpr void reverse(I first, I last) {
  std::__expect_plain<I>();
  std::__expect_library_iterator<I>();
  for (; !(first == last || first == --last); ++first) std::iter_swap(first, last);
}
//@ <*> std: __rotate_blocks __is_plain_data
template <class T>
concept __is_plain_data = __trait_is_trivially_copyable<T> && is_trivial_v<T> &&
                          is_standard_layout_v<T>;
// Swaps the shorter part through the longer one, and goes on with the remainder.
template <class I> constexpr void __rotate_blocks(I at, long left, long right) {
  using T = __value_of<I>;
  if (left == right) return void(std::swap_ranges(at, at + left, at + left));
  while (left > 0 && right > 0) {
    if (__is_plain_data<T> && (left < right ? left : right) == 1) {
      // A single plain element is carried past the others, without a swap.
      T carried = std::move(left < right ? at[0] : at[left]);
      if (left < right) *std::move(at + 1, at + 1 + right, at) = std::move(carried);
      else *(std::move_backward(at, at + left, at + left + 1) - 1) = std::move(carried);
      return;
    }
    if (left < right) {
      for (long i = 0; i < right; ++i, ++at) std::iter_swap(at, at + left);
      right %= left;
      left -= right;
    } else {
      for (long i = left - 1; i >= 0; --i) std::iter_swap(at + i, at + i + right);
      left %= right;
      right -= left;
    }
  }
}
//@ <algorithm> std: rotate
template <class I> constexpr I rotate(I first, I middle, I last) {
  std::__expect_plain<I>();
  std::__expect_library_iterator<I>();
  if (first == middle) return last;
  if (middle == last) return first;
  long calls = __user_calls();
  I result = std::next(first, std::distance(middle, last));
  if constexpr (__has_category<I, random_access_iterator_tag>) {
    std::__rotate_blocks(first, middle - first, last - middle);
  } else {
    std::reverse(first, middle);
    std::reverse(middle, last);
    std::reverse(first, last);
  }
  if (__user_calls() != calls) __assume("`std::rotate` makes the swaps that it makes in libstdc++");
  return result;
}
//@ <algorithm> std: partition
template <class I, class P> [[complete]] constexpr I partition(I first, I last, P matches) {
  std::__expect_plain<I, P>();
  std::__expect_library_iterator<I>();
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
//@ <algorithm> std: stable_partition
template <class I, class P> I stable_partition(I first, I last, P matches) {
  std::__expect_plain<I, P>();
  std::__expect_library_iterator<I>();
  first = std::find_if_not(first, last, matches);
  if (first == last) return first;
  if constexpr (!__is_quiet<__value_of<I>>) {
    __assume("`std::stable_partition` uses a buffer, as in libstdc++");
  }
  auto spare = std::__buffer_from(first, std::distance(first, last));
  if (spare.size() == 1) return first;
  auto rejected = spare.begin();
  I kept = first;
  *rejected++ = std::move(*first);
  while (++first != last) {
    if (matches(*first)) *kept++ = std::move(*first);
    else *rejected++ = std::move(*first);
  }
  std::move(spare.begin(), rejected, kept);
  return kept;
}
//@ <algorithm> std: includes
template <class I, class J, class C = __less>
bool includes(I first, I last, J wanted, J end, C before = C()) {
  std::__expect_plain<I, J, C>();
  for (; first != last && wanted != end; ++first) {
    if (before(*wanted, *first)) return false;
    if (!before(*first, *wanted)) ++wanted;
  }
  return wanted == end;
}
//@ <algorithm> std: next_permutation
template <class I, class C = __less> bool next_permutation(I first, I last, C before = C()) {
  std::__expect_plain<I, C>();
  std::__expect_library_iterator<I>();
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
[[complete]] constexpr I lower_bound(I first, I last, const T& value, C before = C()) {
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
[[complete]] constexpr I upper_bound(I first, I last, const T& value, C before = C()) {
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
//@ <algorithm> std: equal_range
template <class I, class T, class C = __less>
constexpr pair<I, I> equal_range(I first, I last, const T& value, C before = C()) {
  // Each direction of comparison has its own copy.
  C after = before;
  std::__expect_plain<I, C>();
  std::__expect_library_iterator<I>();
  for (long count = std::distance(first, last); count > 0;) {
    long half = count / 2;
    I middle = std::next(first, half);
    if (before(*middle, value)) {
      first = ++middle;
      count -= half + 1;
    } else if (after(value, *middle)) {
      count = half;
    } else {
      I lower = std::lower_bound(first, middle, value, before);
      return {lower, std::upper_bound(++middle, std::next(first, count), value, after)};
    }
  }
  return {first, first};
}
//@ <algorithm> std: binary_search
template <class I, class T, class C = __less>
[[complete]] constexpr bool binary_search(I first, I last, const T& value, C before = C()) {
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

//@ <algorithm> std: merge
template <class I, class J, class O, class C = __less>
constexpr O merge(I a, I aLast, J b, J bLast, O to, C before = C()) {
  std::__expect_plain<I, J, O, C>();
  for (; a != aLast && b != bLast; ++to) {
    if (before(*b, *a)) {
      *to = *b;
      ++b;
    } else {
      *to = *a;
      ++a;
    }
  }
  return std::copy(b, bLast, std::copy(a, aLast, to));
}
//@ <algorithm> std: set_union
template <class I, class J, class O, class C = __less>
constexpr O set_union(I a, I aLast, J b, J bLast, O to, C before = C()) {
  std::__expect_plain<I, J, O, C>();
  while (a != aLast && b != bLast) {
    if (before(*a, *b)) {
      *to = *a;
      ++a;
      ++to;
    } else if (before(*b, *a)) {
      *to = *b;
      ++b;
      ++to;
    } else {
      *to = *a;
      ++a;
      ++b;
      ++to;
    }
  }
  return std::copy(b, bLast, std::copy(a, aLast, to));
}
//@ <algorithm> std: set_intersection
template <class I, class J, class O, class C = __less>
constexpr O set_intersection(I a, I aLast, J b, J bLast, O to, C before = C()) {
  std::__expect_plain<I, J, O, C>();
  while (a != aLast && b != bLast) {
    if (before(*a, *b)) {
      ++a;
    } else if (before(*b, *a)) {
      ++b;
    } else {
      *to = *a;
      ++a;
      ++b;
      ++to;
    }
  }
  return to;
}
//@ <algorithm> std: set_difference
template <class I, class J, class O, class C = __less>
constexpr O set_difference(I a, I aLast, J b, J bLast, O to, C before = C()) {
  std::__expect_plain<I, J, O, C>();
  while (a != aLast && b != bLast) {
    if (before(*a, *b)) {
      *to = *a;
      ++a;
      ++to;
    } else if (before(*b, *a)) {
      ++b;
    } else {
      ++a;
      ++b;
    }
  }
  return std::copy(a, aLast, to);
}

//@ <numeric> std: accumulate
template <class I, class T> [[complete]] constexpr T accumulate(I first, I last, T sum) {
  for (; first != last; ++first) sum = std::move(sum) + *first;
  return sum;
}
template <class I, class T, class F>
[[complete]] constexpr T accumulate(I first, I last, T sum, F add) {
  for (; first != last; ++first) sum = add(std::move(sum), *first);
  return sum;
}
//@ <numeric> std: reduce
// Only whole numbers sum alike in every grouping.
template <class I, integral T = __value_of<I>> requires integral<__value_of<I>>
constexpr T reduce(I first, I last, T sum = T()) { return std::accumulate(first, last, sum); }
//@ <numeric> std: partial_sum
template <class I, class O> constexpr O partial_sum(I first, I last, O to) {
  if (first == last) return to;
  __value_of<I> sum = *first;
  *to = sum;
  while (++first != last) {
    sum = std::move(sum) + *first;
    *++to = sum;
  }
  return ++to;
}
//@ <numeric> std: inner_product
template <class I, class J, class T> constexpr T inner_product(I first, I last, J other, T sum) {
  for (; first != last; ++first, static_cast<void>(++other)) sum = std::move(sum) + *first * *other;
  return sum;
}
//@ <numeric> std: iota
template <class I, class T> [[complete]] constexpr void iota(I first, I last, T value) {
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
