// The common range algorithms, in the form that takes a whole container. There are no views.

//@ <*> std: __whole
// An array or a library container: calls of the user's own `begin` and `end` are not modelled.
template <class R>
concept __whole =
    is_array_v<R> || requires(R& r) { r.__items; } || requires(R& r) { r.cbegin().__at; };

//@ <*> std: __projected
// Calls `F` with what `P` makes of each argument.
template <class F, class P> struct __projected {
  F& __function;
  P& __projection;
  template <class... A> constexpr decltype(auto) operator()(A&&... args) const {
    return std::invoke(__function, std::invoke(__projection, std::forward<A>(args))...);
  }
};

//@ <*> std: __ranges_less
struct __ranges_less {
  template <class A, class B> constexpr bool operator()(A&& a, B&& b) const {
    static_assert(totally_ordered<A>, "a range algorithm on a type without all six comparisons");
    return std::forward<A>(a) < std::forward<B>(b);
  }
};

//@ <*> std: __expect_silent
template <class P> void __expect_silent() {
  if constexpr (!__trait_is_same<P, identity> && !is_member_object_pointer_v<P>) {
    __depends("which of the two elements of a comparison is projected first");
  }
}

//@ <algorithm> std::ranges: sort
template <__whole R, class F = __ranges_less, class P = identity>
auto sort(R& range, F f = {}, P project = {}) {
  std::__expect_plain<F>();
  std::__expect_silent<P>();
  std::sort(std::begin(range), std::end(range), __projected<F, P>{f, project});
  return std::end(range);
}

//@ <algorithm> std::ranges: stable_sort
template <__whole R, class F = __ranges_less, class P = identity>
auto stable_sort(R& range, F f = {}, P project = {}) {
  std::__expect_plain<F>();
  std::__expect_silent<P>();
  std::stable_sort(std::begin(range), std::end(range), __projected<F, P>{f, project});
  return std::end(range);
}

//@ <algorithm> std::ranges: min_element
template <__whole R, class F = __ranges_less, class P = identity>
auto min_element(R& range, F f = {}, P project = {}) {
  std::__expect_silent<P>();
  return std::min_element(std::begin(range), std::end(range), __projected<F, P>{f, project});
}

//@ <algorithm> std::ranges: max_element
template <__whole R, class F = __ranges_less, class P = identity>
auto max_element(R& range, F f = {}, P project = {}) {
  std::__expect_silent<P>();
  return std::max_element(std::begin(range), std::end(range), __projected<F, P>{f, project});
}

//@ <algorithm> std::ranges: find_if
template <__whole R, class F, class P = identity>
auto find_if(R& range, F f, P project = {}) {
  std::__expect_plain<F, P>();
  return std::find_if(std::begin(range), std::end(range), __projected<F, P>{f, project});
}

//@ <algorithm> std::ranges: count_if
template <__whole R, class F, class P = identity>
auto count_if(R& range, F f, P project = {}) {
  std::__expect_plain<F, P>();
  return std::count_if(std::begin(range), std::end(range), __projected<F, P>{f, project});
}

//@ <algorithm> std::ranges: all_of
template <__whole R, class F, class P = identity>
auto all_of(R& range, F f, P project = {}) {
  std::__expect_plain<F, P>();
  return std::all_of(std::begin(range), std::end(range), __projected<F, P>{f, project});
}

//@ <algorithm> std::ranges: any_of
template <__whole R, class F, class P = identity>
auto any_of(R& range, F f, P project = {}) {
  std::__expect_plain<F, P>();
  return std::any_of(std::begin(range), std::end(range), __projected<F, P>{f, project});
}

//@ <algorithm> std::ranges: none_of
template <__whole R, class F, class P = identity>
auto none_of(R& range, F f, P project = {}) {
  std::__expect_plain<F, P>();
  return std::none_of(std::begin(range), std::end(range), __projected<F, P>{f, project});
}

//@ <algorithm> std::ranges: for_each for_each_result
template <class I, class F> struct for_each_result {
  I in;
  F fun;
};
template <__whole R, class F, class P = identity> auto for_each(R& range, F f, P project = {}) {
  std::__expect_plain<F, P>();
  std::for_each(std::begin(range), std::end(range), __projected<F, P>{f, project});
  return for_each_result<decltype(std::end(range)), F>{std::end(range), std::move(f)};
}

//@ <algorithm> std::ranges: find
template <__whole R, class T, class P = identity>
auto find(R& range, const T& value, P project = {}) {
  return ranges::find_if(range, __equals<T>{value}, project);
}

//@ <algorithm> std::ranges: count
template <__whole R, class T, class P = identity>
auto count(R& range, const T& value, P project = {}) {
  return ranges::count_if(range, __equals<T>{value}, project);
}

//@ <algorithm> std::ranges: reverse
template <__whole R> auto reverse(R& range) {
  std::reverse(std::begin(range), std::end(range));
  return std::end(range);
}
