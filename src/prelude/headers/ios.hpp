// The state that all streams share, and the manipulators. There are no stream buffers or locales,
// so `ios` and `ios_base` are one class.

//@ <ios> std: streamsize
using streamsize = long;
//@ <ios> std: ios
using ios = ios_base;

//@ <ios> std: ios_base
class [[complete]] ios_base {
public:
  using fmtflags = int;
  static constexpr int boolalpha = 1;
  static constexpr int dec = 2;
  static constexpr int fixed = 4;
  static constexpr int hex = 8;
  static constexpr int internal = 16;
  static constexpr int left = 32;
  static constexpr int oct = 64;
  static constexpr int right = 128;
  static constexpr int scientific = 256;
  static constexpr int showbase = 512;
  static constexpr int showpoint = 1024;
  static constexpr int showpos = 2048;
  static constexpr int skipws = 4096;
  static constexpr int unitbuf = 8192;
  static constexpr int uppercase = 16384;
  static constexpr int adjustfield = 176;
  static constexpr int basefield = 74;
  static constexpr int floatfield = 260;

  using iostate = int;
  static constexpr int goodbit = 0;
  static constexpr int badbit = 1;
  static constexpr int eofbit = 2;
  static constexpr int failbit = 4;

  using openmode = int;
  static constexpr int app = 1;
  static constexpr int ate = 2;
  static constexpr int binary = 4;
  static constexpr int in = 8;
  static constexpr int out = 16;
  static constexpr int trunc = 32;

  virtual ~ios_base() {}
  ios_base(const ios_base&) = delete;
  ios_base& operator=(const ios_base&) = delete;

  int flags() const { return __flags; }
  int flags(int all) { return setf(all, -1); }
  int setf(int added) { return setf(added, added); }
  int setf(int added, int mask) {
    int old = __flags;
    __flags = (old & ~mask) | (added & mask);
    return old;
  }
  void unsetf(int removed) { __flags &= ~removed; }
  long width() const { return __width; }
  long width(long next) { return std::exchange(__width, next); }
  long precision() const { return __precision; }
  long precision(long next) { return std::exchange(__precision, next); }
  char fill() const { return __fill; }
  char fill(char next) { return std::exchange(__fill, next); }

  int rdstate() const { return __state; }
  void clear(int state = 0) { __state = state; }
  void setstate(int added) { __state |= added; }
  bool good() const { return __state == 0; }
  bool eof() const { return (__state & 2) != 0; }
  bool fail() const { return (__state & 5) != 0; }
  bool bad() const { return (__state & 1) != 0; }
  explicit operator bool() const { return (__state & 5) == 0; }
  bool operator!() const { return (__state & 5) != 0; }

  static bool sync_with_stdio(bool synced = true) {
    bool was = !__stdio_unsynced;
    if (!synced) __stdio_unsynced = true;
    return was;
  }
  ostream* tie(ostream* = nullptr) { return __unknown<ostream*>(); }

  // A declaration that names what is not modelled makes each use of it unsupported.
  using char_type = char;
  using traits_type = std::char_traits<char>;
  std::streambuf* rdbuf() const;
  std::locale getloc() const;
  std::locale imbue(const std::locale&);
  int exceptions() const { return 0; }
  void exceptions(int) { __unsupported("streams that throw exceptions"); }
  ios_base& copyfmt(const ios_base& other) {
    __flags = other.__flags;
    __width = other.__width;
    __precision = other.__precision;
    __fill = other.__fill;
    return *this;
  }

  // 0 to 2 are the standard streams, 3 is any file, and -1 is a string.
  int __file;
  int __state = 0;
  int __flags = 4098;
  long __width = 0;
  long __precision = 6;
  char __fill = ' ';
  __text __buffer;
  size_t __read_at;
  size_t __write_at;

protected:
  ios_base() {}
  void __start_string(__text content, int mode) {
    __file = -1;
    __buffer = content;
    __read_at = 0;
    __write_at = mode & 3 ? __text_size(content) : 0;
  }
};

//@ <ios> std: boolalpha
inline ios_base& boolalpha(ios_base& s) { s.setf(ios_base::boolalpha); return s; }
//@ <ios> std: noboolalpha
inline ios_base& noboolalpha(ios_base& s) { s.unsetf(ios_base::boolalpha); return s; }
//@ <ios> std: showbase
inline ios_base& showbase(ios_base& s) { s.setf(ios_base::showbase); return s; }
//@ <ios> std: noshowbase
inline ios_base& noshowbase(ios_base& s) { s.unsetf(ios_base::showbase); return s; }
//@ <ios> std: showpoint
inline ios_base& showpoint(ios_base& s) { s.setf(ios_base::showpoint); return s; }
//@ <ios> std: noshowpoint
inline ios_base& noshowpoint(ios_base& s) { s.unsetf(ios_base::showpoint); return s; }
//@ <ios> std: showpos
inline ios_base& showpos(ios_base& s) { s.setf(ios_base::showpos); return s; }
//@ <ios> std: noshowpos
inline ios_base& noshowpos(ios_base& s) { s.unsetf(ios_base::showpos); return s; }
//@ <ios> std: skipws
inline ios_base& skipws(ios_base& s) { s.setf(ios_base::skipws); return s; }
//@ <ios> std: noskipws
inline ios_base& noskipws(ios_base& s) { s.unsetf(ios_base::skipws); return s; }
//@ <ios> std: unitbuf
inline ios_base& unitbuf(ios_base& s) { s.setf(ios_base::unitbuf); return s; }
//@ <ios> std: nounitbuf
inline ios_base& nounitbuf(ios_base& s) { s.unsetf(ios_base::unitbuf); return s; }
//@ <ios> std: uppercase
inline ios_base& uppercase(ios_base& s) { s.setf(ios_base::uppercase); return s; }
//@ <ios> std: nouppercase
inline ios_base& nouppercase(ios_base& s) { s.unsetf(ios_base::uppercase); return s; }
//@ <ios> std: left
inline ios_base& left(ios_base& s) { s.setf(ios_base::left, ios_base::adjustfield); return s; }
//@ <ios> std: right
inline ios_base& right(ios_base& s) { s.setf(ios_base::right, ios_base::adjustfield); return s; }
//@ <ios> std: internal
inline ios_base& internal(ios_base& s) {
  s.setf(ios_base::internal, ios_base::adjustfield);
  return s;
}
//@ <ios> std: dec
inline ios_base& dec(ios_base& s) { s.setf(ios_base::dec, ios_base::basefield); return s; }
//@ <ios> std: hex
inline ios_base& hex(ios_base& s) { s.setf(ios_base::hex, ios_base::basefield); return s; }
//@ <ios> std: oct
inline ios_base& oct(ios_base& s) { s.setf(ios_base::oct, ios_base::basefield); return s; }
//@ <ios> std: fixed
inline ios_base& fixed(ios_base& s) { s.setf(ios_base::fixed, ios_base::floatfield); return s; }
//@ <ios> std: scientific
inline ios_base& scientific(ios_base& s) {
  s.setf(ios_base::scientific, ios_base::floatfield);
  return s;
}
//@ <ios> std: defaultfloat
inline ios_base& defaultfloat(ios_base& s) { s.unsetf(ios_base::floatfield); return s; }

//@ <iomanip> std: setw __setw
struct __setw {
  int __value;
  friend ostream& operator<<(ostream& s, __setw m) { s.__width = m.__value; return s; }
  friend istream& operator>>(istream& s, __setw m) { s.__width = m.__value; return s; }
};
inline __setw setw(int value) { return __setw{value}; }

//@ <iomanip> std: setprecision __setprecision
struct __setprecision {
  int __value;
  friend ostream& operator<<(ostream& s, __setprecision m) { s.__precision = m.__value; return s; }
};
inline __setprecision setprecision(int value) { return __setprecision{value}; }

//@ <iomanip> std: setiosflags __setiosflags
struct __setiosflags {
  int __value;
  friend ostream& operator<<(ostream& s, __setiosflags m) { s.setf(m.__value); return s; }
};
inline __setiosflags setiosflags(int value) { return __setiosflags{value}; }

//@ <iomanip> std: resetiosflags __resetiosflags
struct __resetiosflags {
  int __value;
  friend ostream& operator<<(ostream& s, __resetiosflags m) { s.unsetf(m.__value); return s; }
};
inline __resetiosflags resetiosflags(int value) { return __resetiosflags{value}; }

//@ <iomanip> std: setbase __setbase
struct __setbase {
  int __value;
  friend ostream& operator<<(ostream& s, __setbase m) {
    s.setf(m.__value == 16 ? ios::hex : m.__value == 8 ? ios::oct : ios::dec, ios::basefield);
    return s;
  }
};
inline __setbase setbase(int value) { return __setbase{value}; }

//@ <iomanip> std: setfill __setfill
struct __setfill {
  char __value;
  friend ostream& operator<<(ostream& s, __setfill m) { s.__fill = m.__value; return s; }
};
template <class C> requires __trait_is_same<C, char> __setfill setfill(C c) { return __setfill{c}; }

//@ <iomanip> std: quoted __quoted
struct __quoted {
  __text __chars;
  friend ostream& operator<<(ostream& s, __quoted q) {
    string escaped = "\"";
    for (char c : string(q.__chars, __raw())) {
      if (c == '"' || c == '\\') escaped += '\\';
      escaped += c;
    }
    return s << escaped + '"';
  }
};
inline __quoted quoted(__piece text) { return __quoted{text.__chars}; }
