#include <vector>
//^^^^^^ keyword
//       ^^^^^^^^ string
export module shapes;
//^^^^ keyword
//     ^^^^^^ keyword
import <string>;
//^^^^ keyword
//     ^^^^^^^^ string
namespace geo {
//        ^^^ namespace
template <typename item> class shape final : public Base {
//        ^^^^^^^^ keyword
//                 ^^^^ type
//                             ^^^^^ type
//                                   ^^^^^ keyword
//                                           ^^^^^^ keyword
  std::vector<int> sides;
//^^^ namespace
//     ^^^^^^ type
//                 ^^^^^ none
  auto area(const point &p) const override;
//     ^^^^ function
//                ^^^^^ type
//                                ^^^^^^^^ keyword
  auto size() -> size_t { return this->template get<0>() <=> Shape::count(); }
//               ^^^^^^ type
//                               ^^^^ keyword
//                                     ^^^^^^^^ keyword
//                                                       ^^^ operator
//                                                           ^^^^^ type
//                                                                  ^^^^^ function
};
enum class side { left };
//   ^^^^^ keyword
//         ^^^^ type
}
int final = 1, module = i<N and p->*q, nullptr;
//  ^^^^^ none
//             ^^^^^^ none
//                      ^ none
//                          ^^^ keyword
//                               ^^^ operator
//                                     ^^^^^^^ variable.readonly
auto t = 1'000ms + 2.5_km + "a"sv + 'c'_u + "\n"_x + "%"PRId64;
//       ^^^^^^^ number
//                 ^^^^^^ number
//                          ^^^^^ string
//                                  ^^^^^ string
//                                             ^^^ string
//                                                      ^^^^^^ !string
auto e = "\N{DIGIT ONE} \x{41}";
//        ^^^^^^^^^^^^^ string.escape
//                      ^^^^^^ string.escape
