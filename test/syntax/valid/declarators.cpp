struct A { int m; int f(int) const &; int g() &&; static int s; enum E { e }; struct In; };
int A::s = 1, *p1 = nullptr, a1[2][3], (*pa)[3] = a1, &r1 = A::s;
int (*fp)(int), (*fps[2])(int, ...), (&ra)[2][3] = a1;
int (*returnsPointer(int))(int) { return fp; }
int (&returnsArray())[2][3] { return a1; }
int (parenthesized)(int x) { return x; }
int ((twice));
int (*braced)(int){nullptr};
int (*bracedArray)[3]{a1};
int A::*pm = &A::m, A::**ppm = &pm;
int (A::*pmf)(int) const &{&A::f};
int (::A::*const global)() && = &A::g;
using F = void (A::*)(int);
using G = auto (*)(int) noexcept -> int (*)[3];
using H = int() const &;
typedef int (*Table[4])(void), Plain, Fn(int);
int typedef Late;
long unsigned int typedef long Odd;
const static volatile signed short int inline mixed = 1;
Fn declaredByTypedef;
void deleted(int) = delete;
void defaults(int x = {}, int = 1, A = A{}, int (*)(int) = nullptr, int[] = 0, int(int) = 0);
void noComma(int...);
void onlyDots(...);
void oldSpec() throw();
auto trailing(int x) noexcept(noexcept(x + 1)) -> decltype(x) { return x; }
auto trailingStruct() -> struct A { return {}; }
decltype(auto) deduced() { return (A::s); }
decltype(A::s) byDecltype{1};
decltype(A{})::E scopedByDecltype = decltype(A{})::e;
int x0(1), x1{2}, *x2(&x0);
extern "C" int cFunction(int);
extern "C" { int cOther(); }
extern "C++" { namespace inLinkage {} }
extern "C" void cDefined() {}
thread_local int perThread = 0;
constinit int early = 1;
struct A::In final : A {} in, *pin;
struct { int a; } unnamed = {1};
static union { int u1; char u2; };
typedef struct { int a; } Named, *NamedPointer;
typedef struct Link { struct Link* next; struct Other* other; } Link;
using Inline = struct { int z; };
struct Ends {} const ends;
struct NextLine {}
  nextLine;
struct WithArgument { WithArgument(int); }
  withArgument(1);
const struct Before { int a; } before{1};
struct A elaborated{1};
enum Color : unsigned char { red, green = red + 1, } color = red;
enum class Opaque : int;
enum struct Scoped { a, b };
enum { anonymous = 1 < 2 };
enum : long { sized };
enum Color other = green;
typedef enum { t1 } TypedefEnum;
namespace n1::inline n2::n3 { int v; }
inline namespace v1 { int w; }
namespace { int hidden; }
namespace alias = n1::n3;
using namespace alias;
using n1::n3::v, v1::w;
using enum Scoped;
static_assert(sizeof(int) == 4);
static_assert(true, "one " "two");
[[nodiscard("why"), deprecated]] int attributed [[maybe_unused]] ([[maybe_unused]] int x);
struct [[nodiscard]] Marked {};
enum class [[deprecated]] Old { gone [[deprecated]] = 1 };
namespace [[deprecated]] old {}
[[]];
;
int operator""_km(unsigned long long);
int operator"" _mi(const char*, decltype(sizeof 0));
void* operator new(decltype(sizeof 0), A);
void operator delete[](void*, A) noexcept;
int final, override, import, module;
int digraphs<:2:> = <% 1, 2 %>;
int bitand alternative = x0;
int tried() try { return 1; } catch (int) { return 2; } catch (...) { return 3; }
int constructor, __proto__, toString, hasOwnProperty, valueOf, größe;
