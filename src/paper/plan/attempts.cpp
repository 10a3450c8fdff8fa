// Converts between an attempt and the entry that a certificate has for it.
#include "paper/plan/attempts.hpp"

#include "base/error.hpp"
#include "base/text.hpp"

namespace hirz {

GoodFamily good_family(const Attempt& attempt) {
  return {std::string(signature(attempt.family.kind).name), attempt.family.parameters, attempt.cut};
}

Family family_of(int m, const GoodFamily& good) {
  const std::optional<FamilyKind> kind = family_kind(good.name);
  if (!kind) fail(Exit::bad_input, "'{}' is not a family", printable(good.name));
  Family family{*kind, m, good.parameters};
  recipe(family);
  return family;
}

}  // namespace hirz
