#include "verify/space.hpp"

#include <flint/ulong_extras.h>

#include <algorithm>
#include <set>
#include <utility>

#include "common/limits.hpp"
#include "common/pulse.hpp"
#include "common/wide_loops.hpp"

namespace hirz::verify {
namespace {

using Word = std::uint16_t;
constexpr std::size_t word_lanes = 32;

// A number below the prime, with floor(value * 2^16 / prime), which spares a division (Shoup).
struct Factor {
  Word value;
  Word quotient;
  Factor(unsigned number, unsigned prime) : value(number), quotient((number << 16U) / prime) {}
};

// a + factor * b modulo the prime, which is below 2^15. A subtraction that wraps loses each min.
inline Word add_product(Word a, Factor factor, Word b, Word prime) {
  const Word estimate = unsigned{factor.quotient} * b >> 16U;
  Word product = factor.value * b - estimate * prime;
  product = std::min<Word>(product, product - prime);
  return std::min<Word>(a + product, a + product - prime);
}

// Each generator gains its factor times the pivot. The pivot is multiplied by x - (the step's x).
struct Step {
  std::size_t pivot;
  std::vector<Factor> factors;
};

HIRZ_WIDE_LOOPS void make_step(const Step& step, Factor shift, Word prime, Space::Block& block) {
  static thread_local Space::Words copy;
  const std::size_t width = block.width() & -word_lanes;  // says that it is a multiple
  if (copy.size() < width + word_lanes) copy.resize(width + word_lanes);
  const Word* __restrict pivot = &copy[word_lanes];
  std::copy_n(&block.values[step.pivot * width], width, &copy[word_lanes]);
  for (std::size_t i = 0; i < step.factors.size(); ++i) {
    Word* __restrict row = &block.values[i * width];
    const Word* __restrict follows = block.follows.data();
    const Factor factor = step.factors[i];
    if (i == step.pivot) {
      for (std::size_t j = 0; j < width; ++j)
        row[j] = add_product(pivot[j - 1] & follows[j], shift, pivot[j], prime);
    } else if (factor.value != 0) {
      for (std::size_t j = 0; j < width; ++j) row[j] = add_product(row[j], factor, pivot[j], prime);
    }
  }
}

// By trial division, since FLINT would keep a table of primes for each thread.
Word random_small_prime(Random& random) {
  int prime = random.between(28001, 32700);
  for (int divisor = 2; divisor * divisor <= prime; ++divisor) {
    if (prime % divisor != 0) continue;
    ++prime;
    divisor = 1;
  }
  return prime;
}

// The first m Taylor coefficients at t = at, of `series` times (t - root)^exponent.
std::vector<ulong> times_power(std::vector<ulong> series, ulong at, ulong root, int exponent,
                               const std::vector<ulong>& inverses, ulong prime) {
  if (exponent == 0) return series;
  const ulong base = (at + prime - root) % prime;
  const ulong inverse = n_invmod(base, prime);
  std::vector<ulong> product(series.size());
  ulong term = n_powmod(base, exponent, prime);
  for (std::size_t i = 0; i < series.size(); ++i) {
    for (std::size_t j = i; j < series.size(); ++j) product[j] += term * series[j - i];
    term = term * (exponent % prime + prime - i) * inverses[i + 1] * inverse % prime;
  }
  for (ulong& coefficient : product) coefficient %= prime;
  return product;
}

}  // namespace

Space::Space(int m, int points, const std::vector<Row>& rows, const std::vector<Row>& lacking,
             Random& random)
    : prime_(random_small_prime(random)) {
  constexpr int most_points = 20000;
  require_range("the number of points in one of the verifier's matrices", points, 0, most_points);
  require_memory(2.0 * (static_cast<double>(rows.size()) + 6) * points * (m * (m + 1.0) + 64),
                 "the verifier's matrix");
  for (const Row& row : rows) rooms_.push_back(row.end - row.begin);
  for (std::set<int> used; std::ssize(used) < points;) {
    const int x = random.between(2, prime_ - 1);
    if (used.insert(x).second)
      add_point(m, static_cast<int>(used.size()) - 1, rows, x, random.between(1, prime_ - 1));
  }
  // A row that lacks cells on the left vanishes at x = 0, and on the right at x = 1.
  for (const bool left : {true, false}) {
    std::vector<Condition> cells;
    for (int y = 0; y < std::ssize(lacking); ++y) {
      for (int order = 0; order < (left ? lacking[y].begin : lacking[y].end); ++order)
        cells.push_back(
            {left ? Condition::Kind::left_cell : Condition::Kind::right_cell, y, order});
    }
    Block block = zero_block(left ? 0 : 1, cells);
    for (std::size_t j = 0; j < cells.size(); ++j)
      block.values[cells[j].which * block.width() + j] = cells[j].order == 0 ? 1 : 0;
    add_in_parts(block);
  }
}

Space::Block Space::zero_block(Word x, std::vector<Condition> conditions) const {
  const std::size_t width = (conditions.size() + word_lanes - 1) / word_lanes * word_lanes;
  Block block{x, std::move(conditions), Words(width), Words(width * rooms_.size())};
  for (std::size_t j = 0; j < block.conditions.size(); ++j)
    block.follows[j] = block.conditions[j].order > 0 ? UINT16_MAX : 0;
  return block;
}

// A part fits the processor's cache. It ends only where the order starts again from 0.
void Space::add_in_parts(const Block& block) {
  constexpr std::size_t enough = 768;
  std::vector<std::size_t> columns;
  for (std::size_t j = 0; j < block.conditions.size(); ++j) {
    if (block.conditions[j].order == 0 && columns.size() >= enough)
      blocks_.push_back(part_of(block, std::exchange(columns, {})));
    columns.push_back(j);
  }
  blocks_.push_back(part_of(block, columns));
}

// Generator i starts as y^i x^begin (x-1)^(last - end).
void Space::add_point(int m, int point, const std::vector<Row>& rows, Word x, Word y) {
  std::vector<Condition> conditions;
  for (int dy = 0; dy < m; ++dy) {
    for (int dx = 0; dx + dy < m; ++dx) conditions.push_back({Condition::Kind::point, point, dx});
  }
  Block block = zero_block(x, std::move(conditions));
  std::vector<ulong> inverses(m + 1);
  for (int i = 1; i <= m; ++i) inverses[i] = n_invmod(i, prime_);
  std::vector<ulong> one(m);
  one[0] = 1;
  int last = 0;
  for (const Row& row : rows) last = std::max(last, row.end);
  for (int i = 0; i < std::ssize(rows); ++i) {
    const auto by_y = times_power(one, y, 0, i, inverses, prime_);
    const auto by_x = times_power(times_power(one, x, 0, rows[i].begin, inverses, prime_), x, 1,
                                  last - rows[i].end, inverses, prime_);
    Word* value = &block.values[i * block.width()];
    for (int dy = 0; dy < m; ++dy) {
      const Factor factor(by_y[dy], prime_);
      for (int dx = 0; dx + dy < m; ++dx) *value++ = add_product(0, factor, by_x[dx], prime_);
    }
  }
  add_in_parts(block);
}

// Where a column loses the one before it, that one was imposed, and is zero on the whole space.
Space::Block Space::part_of(const Block& block, const std::vector<std::size_t>& columns) const {
  const std::size_t width = (columns.size() + word_lanes - 1) / word_lanes * word_lanes;
  Block part{block.x, {}, Words(width), Words(width * rooms_.size())};
  for (std::size_t j = 0; j < columns.size(); ++j) {
    part.conditions.push_back(block.conditions[columns[j]]);
    if (j > 0 && columns[j - 1] + 1 == columns[j]) part.follows[j] = block.follows[columns[j]];
  }
  for (std::size_t i = 0; i < rooms_.size(); ++i) {
    for (std::size_t j = 0; j < columns.size(); ++j)
      part.values[i * width + j] = block.values[i * block.width() + columns[j]];
  }
  return part;
}

void Space::impose(const Selector& selected) {
  for (Block& block : blocks_) {
    std::vector<Step> steps;
    std::vector<std::size_t> left;
    for (std::size_t j = 0; j < block.conditions.size(); ++j) {
      if (!selected(block.conditions[j])) {
        left.push_back(j);
        continue;
      }
      // The pivot has the most room among the generators that fail the condition.
      const auto value = [&](std::size_t i) { return block.values[i * block.width() + j]; };
      const auto room = [&](std::size_t i) { return value(i) != 0 ? rooms_[i] : 0; };
      Step step{0, {}};
      for (std::size_t i = 1; i < rooms_.size(); ++i)
        step.pivot = room(i) > room(step.pivot) ? i : step.pivot;
      if (rooms_.empty() || room(step.pivot) == 0) continue;
      const Factor scale(prime_ - n_invmod(value(step.pivot), prime_), prime_);
      step.factors.reserve(rooms_.size());
      for (std::size_t i = 0; i < rooms_.size(); ++i)
        step.factors.emplace_back(room(i) > 0 ? add_product(0, scale, value(i), prime_) : 0,
                                  prime_);
      --rooms_[step.pivot];
      make_step(step, {0, prime_}, prime_, block);
      steps.push_back(std::move(step));
    }
    if (left.size() < block.conditions.size()) block = part_of(block, left);
    for (Block& other : blocks_) {
      if (&other == &block || other.conditions.empty() || steps.empty()) continue;
      const Factor shift((other.x + prime_ - block.x) % prime_, prime_);
      for (const Step& step : steps) make_step(step, shift, prime_, other);
    }
    count_eliminated(steps.size());
  }
  std::erase_if(blocks_, [](const Block& block) { return block.conditions.empty(); });
}

Space Space::keeping(const Selector& selected) const {
  Space copy;
  copy.prime_ = prime_;
  copy.rooms_ = rooms_;
  for (const Block& block : blocks_) {
    std::vector<std::size_t> columns;
    for (std::size_t j = 0; j < block.conditions.size(); ++j) {
      if (selected(block.conditions[j])) columns.push_back(j);
    }
    copy.blocks_.push_back(part_of(block, columns));
  }
  return copy;
}

std::int64_t Space::dimension(int shorter) const {
  std::int64_t sum = 0;
  for (const int room : rooms_) sum += std::max(room - shorter, 0);
  return sum;
}

}  // namespace hirz::verify
