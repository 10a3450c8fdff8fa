// Every loop over the lanes is plain, so that the compiler can make it one vector.
#include "verify/mixed/determinants.hpp"

#include "base/wide_loops.hpp"

namespace hirz::verify {
namespace {

constexpr int most_columns = WaitingMatrices::largest_order;
using WordLanes = std::array<Word, word_lanes>;

// Montgomery's product ab/2^16 modulo the prime, which is at most ab/2^16 + p/2 + 1 in size. So a
// difference of two stays below 12,000 if its factors do, and is then 0 only as 0, p or -p.
[[gnu::always_inline]] inline Word small_product(Word a, Word b, Word prime, Word inverse) {
  const auto quotient = static_cast<Word>(static_cast<Word>(a * inverse) * b);
  return static_cast<Word>(static_cast<Word>(a * b >> 16) -
                           static_cast<Word>(quotient * prime >> 16));
}

[[gnu::always_inline]] inline bool is_zero(Word value, Word prime) {
  return static_cast<bool>(static_cast<int>(value == 0) | static_cast<int>(value == prime) |
                           static_cast<int>(value == static_cast<Word>(-prime)));
}

// By columns, without division. If a row has no pivot left, all that follows becomes 0.
HIRZ_WIDE_LOOPS WordLanes last_entries(const WaitingMatrices::Column* columns, int order,
                                       Word count, Word prime, Word inverse) {
  // NOLINTNEXTLINE(cppcoreguidelines-pro-type-member-init): filled below
  alignas(64) std::array<std::array<WordLanes, most_columns>, most_columns> at;
  for (int j = 0; j < order; ++j) {
    alignas(64) std::array<WaitingMatrices::Column, word_lanes> same;  // NOLINT: likewise
    for (std::size_t k = 0; k < word_lanes; ++k) same[k] = columns[k * most_columns + j];
#pragma GCC unroll 1
    for (std::size_t k = 0; k < word_lanes; ++k) {
#pragma GCC unroll 8
      for (int i = 0; i < most_columns; ++i) at[j][i][k] = same[k][i];
    }
  }
  for (int row = 0; row + 1 < order; ++row) {
    for (int j = row + 1; j < order; ++j) {
      WordLanes swaps;  // NOLINT: likewise
      Word any = 0;
#pragma GCC unroll 1
      for (Word k = 0; k < static_cast<Word>(word_lanes); ++k) {
        swaps[k] = static_cast<Word>(
            -(static_cast<int>(is_zero(at[row][row][k], prime)) & static_cast<int>(k < count)));
        any = static_cast<Word>(any | swaps[k]);
      }
      if (any == 0) break;
      for (int i = row; i < order; ++i) {
        WordLanes left = at[row][i];
        WordLanes right = at[j][i];
#pragma GCC unroll 1
        for (std::size_t k = 0; k < word_lanes; ++k) {
          const auto change = static_cast<Word>((left[k] ^ right[k]) & swaps[k]);
          left[k] = static_cast<Word>(left[k] ^ change);
          right[k] = static_cast<Word>(right[k] ^ change);
        }
        at[row][i] = left;
        at[j][i] = right;
      }
    }
    const WordLanes pivots = at[row][row];
    for (int j = row + 1; j < order; ++j) {
      const WordLanes factors = at[j][row];
      for (int i = row + 1; i < order; ++i) {
        const WordLanes above = at[row][i];
#pragma GCC unroll 1
        for (std::size_t k = 0; k < word_lanes; ++k) {
          at[j][i][k] = static_cast<Word>(small_product(pivots[k], at[j][i][k], prime, inverse) -
                                          small_product(factors[k], above[k], prime, inverse));
        }
      }
    }
  }
  return at[order - 1][order - 1];
}

}  // namespace

WaitingMatrices::WaitingMatrices(int prime, int order, std::vector<Shape>& singular)
    : prime_(static_cast<Word>(prime)), order_(order), singular_(singular) {
  static thread_local std::vector<Shape> shapes(word_lanes);
  static thread_local std::vector<Column> columns(word_lanes * largest_order);
  shapes_ = shapes.data();
  columns_ = columns.data();
  // Each of Newton's steps doubles the number of right bits.
  for (int bits = 1; bits < 16; bits *= 2)
    inverse_of_prime_ =
        static_cast<Word>(inverse_of_prime_ * static_cast<Word>(2 - prime_ * inverse_of_prime_));
}

void WaitingMatrices::settle() {
  if (count_ == 0) return;
  const WordLanes last = last_entries(columns_, static_cast<int>(order_), static_cast<Word>(count_),
                                      prime_, inverse_of_prime_);
  for (std::size_t k = 0; k < count_; ++k) {
    if (is_zero(last[k], prime_)) singular_.push_back(shapes_[k]);
  }
  count_ = 0;
}

}  // namespace hirz::verify
