// The tails come from reducing every layer that can follow. Their number triples with each m.
#include "verify/v1/families.hpp"

#include <algorithm>
#include <bit>
#include <map>
#include <numeric>
#include <unordered_map>

namespace hirz::verify {
namespace {

using Tails = std::set<Layers>;

void drop_trailing_zeros(Layers& layers) {
  while (!layers.empty() && layers.back() == 0) layers.pop_back();
}

// The paper's reduce. Bit v-1 of `unused` says that no layer has lost v cells yet.
bool reduce(int m, Layers& layers) {
  if (std::ssize(layers) < m) return false;
  Layers result = layers;
  std::uint64_t unused = (std::uint64_t{1} << m) - 1;
  for (auto layer = result.rbegin(); unused != 0; ++layer) {
    const int loss = *layer < m ? *layer : static_cast<int>(std::bit_width(unused));
    if (loss == 0 || (unused >> (loss - 1) & 1U) == 0) return false;
    unused ^= std::uint64_t{1} << (loss - 1);
    *layer -= loss;
  }
  drop_trailing_zeros(result);
  layers = std::move(result);
  return true;
}

// Row i loses its last m-i cells, and the layers fall.
bool reduce_by_rows(int m, Layers& layers) {
  Layers result = layers;
  for (int row = 0; row < m; ++row) {
    int owed = m - row;
    for (std::size_t x = layers.size(); x-- > 0 && owed > 0;) {
      if (layers[x] <= row) continue;
      --result[x];
      --owed;
    }
    if (owed > 0) return false;
  }
  drop_trailing_zeros(result);
  layers = std::move(result);
  return true;
}

// Puts the layers in front of each tail, last layer first, and reduces as far as possible. Nothing
// is dropped: a diagram that is stuck just stays long.
Tails absorb(int m, const Layers& layers, Tails tails, bool (*reduction)(int, Layers&)) {
  for (const char8_t layer : Layers(layers.rbegin(), layers.rend())) {
    Tails next;
    for (const Layers& tail : tails) {
      Layers longer = layer + tail;
      while (reduction(m, longer)) {
      }
      next.insert(std::move(longer));
    }
    tails = std::move(next);
  }
  return tails;
}

// The paper's ltails: what any number of layers of height h in front of the tails reduces to.
Tails any_number_of(int m, int h, Tails tails) {
  for (Tails fresh = tails; !fresh.empty();) {
    fresh = absorb(m, block(h, 1), fresh, reduce);
    std::erase_if(fresh, [&](const Layers& tail) { return !tails.insert(tail).second; });
    for (const Layers& tail : fresh) {
      if (std::ssize(tail) >= m) reject("a reduction of layers of height {} stops too early", h);
    }
  }
  return tails;
}

// Visits each way to add up to `unknowns` layers that a real diagram can have (docs/paper-plan.md):
// never rising, falling once below m, and with m+1 standing for anything higher.
template <class Visit>
void continuations(int m, Layers& layers, int unknowns, const Visit& visit) {
  visit(layers);
  const int last = layers.back();
  for (int next = last < m ? last - 1 : std::min(last, m + 1); next > 0 && unknowns > 0; --next) {
    layers.push_back(static_cast<char8_t>(next));
    continuations(m, layers, unknowns - 1, visit);
    layers.pop_back();
  }
}

// One symbolic reduction: returns the first m layers, and how many unknown layers are left.
std::pair<Layers, int> reduce_symbolically(int m, Layers layers) {
  if (!reduce(m, layers)) reject("its tails have a hole: a case that can occur is not reducible");
  const int unknowns = std::max(0, static_cast<int>(layers.size()) - m);
  layers.resize(layers.size() - unknowns);
  return {std::move(layers), unknowns};
}

// The paper's tails. More unknown layers include fewer, so a state keeps only its largest number.
// Larger states go first, so that this number is final when the state's turn comes.
std::vector<Layers> all_tails(int m, const Layers& start) {
  std::vector<Layers> tails;
  std::map<int, std::unordered_map<Layers, int>, std::greater<>> states_by_size;
  states_by_size[size_of(start)][start] = m - 1;
  while (!states_by_size.empty()) {
    const auto largest = states_by_size.extract(states_by_size.begin());
    for (const auto& [known, unknowns] : largest.mapped()) {
      if (std::ssize(known) < m) {
        tails.push_back(known);
        continue;
      }
      Layers layers = known;
      continuations(m, layers, unknowns, [&](const Layers& continued) {
        const auto [next, left] = reduce_symbolically(m, continued);
        int& most = states_by_size[size_of(next)][next];
        most = std::max(most, left);
      });
    }
  }
  std::ranges::sort(tails);
  return tails;
}

// One of those tails, by a random path. Tall continuations are favoured: they lead furthest.
Layers random_tail(int m, Layers layers, Random& random) {
  for (int unknowns = m - 1; std::ssize(layers) >= m;) {
    for (; unknowns > 0; --unknowns) {
      const int tallest =
          layers.back() < m ? layers.back() - 1 : std::min<int>(layers.back(), m + 1);
      const int next = random.below(m) == 0 ? random.between(0, std::max(tallest, 0)) : tallest;
      if (next <= 0) break;
      layers.push_back(static_cast<char8_t>(next));
    }
    std::tie(layers, unknowns) = reduce_symbolically(m, layers);
  }
  return layers;
}

// The table of docs/paper-plan.md: what a good set covers, and when.
Box covered_by(int m, const FamilyClaim& family) {
  const std::vector<int>& p = family.parameters;
  constexpr int all = without_end;
  const auto is = [&](std::string_view name, std::size_t count) {
    return family.name == name && p.size() == count;
  };
  if (is("setbign", 1) && m >= 4 && p[0] >= m) return {{p[0], all}, {2 * m - 1, all}, {0, all}};
  if (is("setbign23", 1) && m <= 3 && p[0] >= m) return {{p[0], all}, {m + 3, all}, {0, all}};
  if (is("setbignb", 2) && p[0] >= m && p[1] >= m + 2) return {{p[0], all}, {p[1], p[1]}, {0, all}};
  if (is("setnb", 2) && p[0] >= 2 && p[1] >= 2 * m - 1)
    return {{p[0], p[0]}, {p[1], all}, {0, all}};
  if (is("setnba", 3) && p[0] >= 1 && p[1] >= m + 1)
    return {{p[0], p[0]}, {p[1], p[1]}, {p[2], all}};
  if (is("setpb", 1) && p[0] >= 3 * (m - 1)) return {{0, 1}, {p[0], all}, {0, all}};
  if (is("setpba", 2) && p[0] >= m && p[1] >= p[0]) return {{0, 0}, {p[0], p[0]}, {p[1], all}};
  reject("{} is not one of the seven families with parameters in their range", describe(family));
}

// Of a family whose parameters are in their range. The verifier's layers end at the height 255.
std::pair<std::int64_t, int> core_length_and_height(int m, const FamilyClaim& family) {
  const std::vector<int>& p = family.parameters;
  const std::int64_t n = p[0];
  if (family.name.starts_with("setbig")) return {n, family.name == "setbignb" ? p[1] + 1 : 2 * m};
  if (family.name == "setnb") return {n * (p[1] - m) + 1 - m, p[1] + 1};
  if (family.name == "setpb") return {n + 1 - m, p[0] + 1};
  if (family.name == "setnba") return {n * (p[1] - m) + p[2] + 1, p[1] + 1};
  return {p[1] + 1, p[0] + 1};
}

std::vector<Layers> after_cut(int m, const Layers& layers, std::vector<Layers> tails) {
  if (layers.empty()) return tails;
  const Tails merged = absorb(m, layers, {tails.begin(), tails.end()}, reduce_by_rows);
  return {merged.begin(), merged.end()};
}

}  // namespace

Layers block(int height, int count) {
  Layers layers(count, static_cast<char8_t>(height));
  return layers;
}

Layers stairs(int first, int last, int each) {
  Layers layers;
  for (int height = first; height <= last; ++height) layers += block(height, each);
  return layers;
}

int size_of(const Layers& layers) {
  const std::int64_t size = std::accumulate(layers.begin(), layers.end(), std::int64_t{0});
  if (size > INT32_MAX / 2)
    reject("it has a diagram of {} cells, which is past the verifier's limit", size);
  return static_cast<int>(size);
}

Box box_of(int m, const FamilyClaim& family) {
  const Box box = covered_by(m, family);
  const auto [length, height] = core_length_and_height(m, family);
  if (family.cut_left + family.cut_right > length)
    reject("{}: its cut is longer than its core", describe(family));
  if (height > UINT8_MAX) {
    reject("{}: it has a layer of height {}, and the verifier's limit is {}", describe(family),
           height, UINT8_MAX);
  }
  return box;
}

Sides enumerate(int m, const FamilyClaim& family, int sample, Random& random) {
  const std::string& name = family.name;
  const std::vector<int>& p = family.parameters;
  Tails lefts{Layers()};
  Layers core;
  Layers open_end;       // the m layers before an unknown continuation, if there is one
  int right_height = 0;  // or else the height of any number of further layers
  if (name == "setbign" || name == "setbign23" || name == "setbignb") {
    const int top = name == "setbignb" ? p[1] : std::max(2 * m - 2, m + 2);
    lefts = any_number_of(m, m + 1, lefts);
    for (int h = m + 2; h < top; ++h)
      lefts = any_number_of(m, h, absorb(m, block(h, p[0]), lefts, reduce));
    lefts = any_number_of(m, top, lefts);
    core = block(top, p[0]);
    right_height = top + 1;
    if (name != "setbignb") open_end = block(top + 1, m);
  } else if (name == "setnb" || name == "setpb") {
    core =
        name == "setnb" ? stairs(m + 1, p[1], p[0]) + block(p[1] + 1, 1) : stairs(1, p[0] + 1, 1);
    open_end = core.substr(core.size() - m);
    core.resize(core.size() - m);
  } else {
    right_height = (name == "setnba" ? p[1] : p[0]) + 1;
    core = (name == "setnba" ? stairs(m + 1, p[1], p[0]) : Layers()) +
           block(right_height, p.back() + 1);
  }

  std::vector<Layers> rights;
  if (open_end.empty()) {
    const Tails tails = any_number_of(m, right_height, {Layers()});
    rights.assign(tails.begin(), tails.end());
  } else if (sample == 0) {
    rights = all_tails(m, open_end);
  } else {
    for (int i = 0; i < sample; ++i) rights.push_back(random_tail(m, open_end, random));
  }

  const int kept = static_cast<int>(core.size()) - family.cut_left - family.cut_right;
  std::ranges::sort(rights);
  return {after_cut(m, Layers(core.rend() - family.cut_left, core.rend()),
                    sampled<Layers>({lefts.begin(), lefts.end()}, sample, random)),
          core.substr(family.cut_left, kept),
          after_cut(m, core.substr(family.cut_left + kept),
                    sampled(std::move(rights), sample, random))};
}

}  // namespace hirz::verify
