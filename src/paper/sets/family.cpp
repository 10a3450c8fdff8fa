// Each family is a recipe of left tails, a core and right tails.
#include "paper/sets/family.hpp"

#include <fmt/format.h>

#include "base/error.hpp"
#include "base/join.hpp"
#include "base/limits.hpp"
#include "paper/sets/h_tails.hpp"

namespace hirz {
namespace {

// Heights m+1 to `top`, each at least N times; `top` itself stands N times in the core.
Recipe tall_staircase(int m, int top, int big_n) {
  Recipe result;
  result.left_steps.push_back({m + 1, 0});
  for (int height = m + 2; height < top; ++height) {
    result.left_steps.push_back({height, big_n});
    result.left_steps.push_back({height, 0});
  }
  result.left_steps.push_back({top, 0});
  result.core.push_back({top, 0, big_n});
  return result;
}

// A staircase whose last m layers go into symbolic reduction.
Recipe open_staircase(int m, std::int64_t height, std::int64_t step, std::int64_t length) {
  const Diagram stairs = staircase(height, step, length);
  return {{}, {{height, step, length - m}}, 0, {Diagram(stairs.end() - m, stairs.end()), m - 1}};
}

}  // namespace

const std::vector<FamilySignature>& family_signatures() {
  static const std::vector<FamilySignature> all{
      {FamilyKind::setbign, "setbign", {"N"}},         {FamilyKind::setbign23, "setbign23", {"N"}},
      {FamilyKind::setbignb, "setbignb", {"N", "b"}},  {FamilyKind::setnb, "setnb", {"n", "B"}},
      {FamilyKind::setnba, "setnba", {"n", "b", "A"}}, {FamilyKind::setpb, "setpb", {"B"}},
      {FamilyKind::setpba, "setpba", {"b", "A"}}};
  return all;
}

const FamilySignature& signature(FamilyKind kind) {
  return family_signatures()[static_cast<std::size_t>(kind)];
}

std::optional<FamilyKind> family_kind(std::string_view name) {
  for (const FamilySignature& entry : family_signatures()) {
    if (entry.name == name) return entry.kind;
  }
  return std::nullopt;
}

std::string to_string(const Family& family) {
  return fmt::format("{}:{}", signature(family.kind).name, join(family.parameters, ","));
}

Recipe recipe(const Family& family) {
  const FamilySignature& form = signature(family.kind);
  if (family.parameters.size() != form.parameters.size()) {
    fail(Exit::bad_input, "{0} is written {0}:{1}", form.name, join(form.parameters, ","));
  }
  const int m = family.m;
  const auto require_m = [&](int low, int high) {
    require_range(fmt::format("M of {}", form.name), m, low, high);
  };
  const auto parameter = [&](std::size_t index, int low, std::int64_t high) {
    const int value = family.parameters[index];
    require_range(fmt::format("{} of {}", form.parameters[index], form.name), value, low, high);
    return value;
  };
  constexpr std::int64_t tallest = limits::layer_height - 1;
  require_m(2, limits::multiplicity);
  Recipe result;
  switch (family.kind) {
    case FamilyKind::setbign:
      require_m(4, limits::tails_multiplicity);
      result = tall_staircase(m, 2 * m - 2, parameter(0, m, limits::layers));
      result.symbolic = {repeated(2 * m - 1, m), m - 1};
      break;
    case FamilyKind::setbign23:
      require_m(2, 3);
      result = tall_staircase(m, m + 2, parameter(0, m, limits::layers));
      result.symbolic = {repeated(m + 3, m), m - 1};
      break;
    case FamilyKind::setbignb: {
      const int b = parameter(1, m + 2, tallest);
      result = tall_staircase(m, b, parameter(0, m, limits::layers));
      result.right_height = b + 1;
      break;
    }
    case FamilyKind::setnb: {
      require_m(2, limits::tails_multiplicity);
      const std::int64_t n = parameter(0, 2, limits::layers);
      result = open_staircase(m, m + 1, n, n * (parameter(1, 2 * m - 1, tallest) - m) + 1);
      break;
    }
    case FamilyKind::setnba: {
      const std::int64_t n = parameter(0, 1, limits::layers);
      const int b = parameter(1, m + 1, tallest);
      result.core = {{m + 1, n, n * (b - m)}, {b + 1, 0, parameter(2, 0, limits::layers) + 1}};
      result.right_height = b + 1;
      break;
    }
    case FamilyKind::setpb:
      require_m(2, limits::tails_multiplicity);
      result = open_staircase(m, 1, 1, parameter(0, 3 * (m - 1), tallest) + 1);
      break;
    case FamilyKind::setpba: {
      const int b = parameter(0, m, tallest);
      result.core = {{b + 1, 0, parameter(1, b, limits::layers) + 1}};
      result.right_height = b + 1;
      break;
    }
  }
  return result;
}

Product left_and_core(int m, const Recipe& recipe) {
  Product product;
  for (const Recipe::Stairs& stairs : recipe.core) {
    product.core = joined({product.core, staircase(stairs.height, stairs.step, stairs.length)});
  }
  for (const Recipe::LeftStep& step : recipe.left_steps) {
    product.lefts = step.count == 0 ? ltails(m, step.height, product.lefts)
                                    : atails(m, step.height, step.count, product.lefts);
  }
  return product;
}

Product build(const Family& family) {
  const Recipe steps = recipe(family);
  Tails rights = steps.right_height != 0 ? Tails{h_tails(family.m, steps.right_height)}
                                         : tails(family.m, steps.symbolic);
  if (rights.has_hole) {
    fail(Exit::not_decided, "the tails of {} have a hole: a case that can occur is not reducible",
         to_string(family));
  }
  Product product = left_and_core(family.m, steps);
  product.rights = std::move(rights.diagrams);
  return product;
}

}  // namespace hirz
