// What a certificate claims. Reading checks only its form; nothing in it is believed.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "common/error.hpp"
#include "common/stored_json.hpp"

namespace hirz::verify {

template <class... Args>
[[noreturn]] void reject(fmt::format_string<Args...> format, Args&&... args) {
  fail(Exit::not_decided, format, std::forward<Args>(args)...);
}

// "Every diagram of this set is good."
struct FamilyClaim {
  std::string name;
  std::vector<int> parameters;
  int cut_left = 0;
  int cut_right = 0;
};

// "For this n and b, and a from a_min to a_max, only the listed systems are special."
struct FiniteClaim {
  int n = 0;
  int b = 0;
  int a_min = 0;
  int a_max = 0;
};

// "L_n(a,b; m^r) has this dimension, as these moves show."
struct SpecialClaim {
  int n = 0;
  int a = 0;
  int b = 0;
  int r = 0;
  std::int64_t edim = 0;
  std::int64_t dim = 0;
  int t = 0;
  std::string steps;
};

struct Claims {
  int m = 0;
  std::vector<FamilyClaim> families;
  std::vector<FiniteClaim> finite;
  std::vector<SpecialClaim> special;
};

Claims read_claims(const std::string& certificate_text);
FamilyClaim read_family(const Json& json);
FiniteClaim read_finite(const Json& json);
SpecialClaim read_special(const Json& json);

std::string describe(const FamilyClaim& family);
std::string describe(int m, int n, int a, int b, int r);

}  // namespace hirz::verify
