// What the engine implements. It also provides `__text` (an immutable byte string that is copied
// like a scalar), `__trait_X<...>` and `__type_X<...>`.

//@ <*> global: size_t
using size_t = unsigned long;
//@ <*> global: ptrdiff_t ssize_t
using ptrdiff_t = long;
using ssize_t = long;
//@ <*> global: nullptr_t
using nullptr_t = decltype(nullptr);

//@ <*> global: __allocate __deallocate
template <class T> T* __allocate(size_t count);
void __deallocate(const void* storage);
//@ <*> global: __text_data
char* __text_data(const __text& text);
//@ <*> global: __text_of
__text __text_of(const char* from);
//@ <*> global: __text_of_n
__text __text_of_n(const char* from, size_t count);
//@ <*> global: __store_text
void __store_text(char* to, __text text);
//@ <*> global: __write
void __write(int file, __text text);
//@ <*> global: __unknown __unknown_between
template <class T> T __unknown();
long __unknown_between(long low, long high);
//@ <*> global: __is_unknown
template <class T> bool __is_unknown(const T& value);
//@ <*> global: __unsupported
void __unsupported(const char* what);
//@ <*> global: __undefined
void __undefined(const char* what);
//@ <*> global: __depends
void __depends(const char* what);
//@ <*> global: __assume
void __assume(const char* what);
//@ <*> global: __terminate __exit
void __terminate(const char* why);
void __exit(int status);
//@ <*> global: __uncaught_exceptions
int __uncaught_exceptions();
//@ <*> global: __user_calls
long __user_calls();

//@ <*> global: __surely
// For checking a precondition without forking the run on an unknown value.
inline bool __surely(bool condition) { return !__is_unknown(condition) && condition; }

//@ <*> global: __is_quiet
// Copying, moving and destroying a `T` runs none of the user's code.
template <class T> constexpr bool __is_quiet = __trait_is_trivially_copyable<T>;
