// Shards are joined by putting their lists together, and sorting those.
#include "theorem/certificate.hpp"

#include <algorithm>

namespace hirz {
namespace {

template <class Item>
void append_all(std::vector<Item>& to, const std::vector<Item>& from) {
  to.insert(to.end(), from.begin(), from.end());
}

}  // namespace

std::string_view Certificate::verdict() const {
  if (has_gaps()) return "not-decided";
  return shard.count > 1 ? "part" : "proved";
}

void Certificate::merge(const Certificate& other) {
  append_all(families, other.families);
  append_all(claims, other.claims);
  append_all(finite, other.finite);
  append_all(special, other.special);
  append_all(undecided, other.undecided);
  append_all(open_searches, other.open_searches);
  search.add(other.search);
}

void Certificate::sort() {
  std::ranges::sort(families);
  std::ranges::sort(claims);
  std::ranges::sort(finite);
  // Two tasks may each have settled a part of one row.
  for (std::size_t i = finite.size(); i-- > 1;) {
    FiniteCases& before = finite[i - 1];
    if (before.n != finite[i].n || before.b != finite[i].b || before.a_max + 1 != finite[i].a_min)
      continue;
    before.a_max = finite[i].a_max;
    finite.erase(finite.begin() + static_cast<std::ptrdiff_t>(i));
  }
  std::ranges::sort(special);
  std::ranges::sort(undecided);
  std::ranges::sort(open_searches);
}

}  // namespace hirz
