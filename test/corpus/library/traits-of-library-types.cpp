#include <array>
#include <concepts>
#include <exception>
#include <functional>
#include <iostream>
#include <map>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <tuple>
#include <type_traits>
#include <typeinfo>
#include <utility>
#include <variant>
#include <vector>
using namespace std;
template <class T> void row() {
  cout << is_default_constructible_v<T> << is_copy_constructible_v<T> << is_nothrow_move_constructible_v<T> << is_nothrow_copy_constructible_v<T> << is_copy_assignable_v<T> << is_nothrow_move_assignable_v<T> << is_nothrow_default_constructible_v<T> << ' '
       << is_trivially_copyable_v<T> << is_trivially_destructible_v<T> << is_polymorphic_v<T> << is_empty_v<T> << is_aggregate_v<T> << ' ' << equality_comparable<T> << totally_ordered<T> << endl;
}
int main() {
  row<string>();
  row<string_view>();
  row<vector<int>>();
  row<map<int, int>>();
  row<unique_ptr<int>>();
  row<shared_ptr<int>>();
  row<weak_ptr<int>>();
  row<function<void()>>();
  row<pair<int, int>>();
  row<pair<const int, string>>();
  row<tuple<int, char>>();
  row<array<int, 2>>();
  row<optional<int>>();
  row<optional<string>>();
  row<reference_wrapper<int>>();
  row<exception>();
  row<runtime_error>();
  row<less<int>>();
  row<vector<int>::iterator>();
}
