// Functions of plain values, implemented in src/evaluate/intrinsics/pure. Given an unknown
// argument, each returns an unknown. A search that finds nothing returns `size_t(-1)`.

//@ <*> global: __text_size
size_t __text_size(__text text);
//@ <*> global: __text_join
__text __text_join(__text left, __text right);
//@ <*> global: __text_line
__text __text_line(__text text);
//@ <*> global: __text_repeat
__text __text_repeat(char c, size_t count);
//@ <*> global: __text_at
char __text_at(__text text, size_t at);
//@ <*> global: __text_slice
__text __text_slice(__text text, size_t from, size_t count);
//@ <*> global: __text_splice
__text __text_splice(__text text, size_t from, size_t count, __text inserted);
//@ <*> global: __text_compare
int __text_compare(__text left, __text right);
//@ <*> global: __text_find __text_rfind
size_t __text_find(__text text, __text needle, size_t from);
size_t __text_rfind(__text text, __text needle, size_t from);
//@ <*> global: __text_find_of __text_rfind_of
size_t __text_find_of(__text text, __text set, size_t from, bool inSet);
size_t __text_rfind_of(__text text, __text set, size_t from, bool inSet);
//@ <*> global: __text_starts_with __text_ends_with
bool __text_starts_with(__text text, __text prefix);
bool __text_ends_with(__text text, __text suffix);
//@ <*> global: __text_hash
size_t __text_hash(__text text);
//@ <*> global: __next_prime
size_t __next_prime(size_t atLeast);

//@ <*> global: __show_signed
__text __show_signed(long value, int flags, int bytes);
//@ <*> global: __show_unsigned
__text __show_unsigned(unsigned long value, int flags);
//@ <*> global: __show_bool
__text __show_bool(bool value, int flags);
//@ <*> global: __show_floating
__text __show_floating(double value, int flags, long precision);
//@ <*> global: __pad
__text __pad(__text text, long width, char fill, int flags, bool isNumber);
//@ <*> global: __printf
// The size of each argument, then the arguments.
template <class... A> __text __printf(__text format, A... sizesAndValues);
//@ <*> global: __format
// A letter for the type of each argument, then the arguments.
template <class... A> __text __format(__text format, A... kindsAndValues);

//@ <*> global: __skip_spaces __word_end
size_t __skip_spaces(__text text, size_t from);
size_t __word_end(__text text, size_t from);
//@ <*> global: __integer_length __integer_fits __integer_value
size_t __integer_length(__text text, int base);
bool __integer_fits(__text text, int base, int bytes, bool isSigned);
unsigned long __integer_value(__text text, int base, int bytes, bool isSigned);
//@ <*> global: __floating_length __floating_value
size_t __floating_length(__text text, bool inStream);
double __floating_value(__text text, int bytes);
//@ <*> global: __char_class __char_case
int __char_class(int c, int mask);
int __char_case(int c, bool upper);
