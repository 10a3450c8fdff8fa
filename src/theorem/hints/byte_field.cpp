// The elimination of algebra/elimination/generators.hpp, with tables for the products of bytes.
#include "theorem/hints/byte_field.hpp"

#include <algorithm>
#include <array>

#include "base/wide_loops.hpp"

namespace hirz {
namespace {

using Byte = std::uint8_t;
using Bytes = std::vector<Byte>;
using Lacks = std::vector<std::size_t>;  // cells at the begin of each row

constexpr std::size_t unit = 32;
using Unit = Byte __attribute__((vector_size(unit), aligned(1), may_alias));

const std::array<Byte, 256>& times(Byte a) {
  static const auto table = [] {
    std::vector<std::array<Byte, 256>> all(256);
    for (unsigned x = 0; x < 256; ++x) {
      for (unsigned y = 1; y < 256; ++y) {
        const unsigned half = all[x][y / 2];
        all[x][y] = static_cast<Byte>(half << 1U ^ (half >> 7U) * 0x1BU ^ y % 2 * x);
      }
    }
    return all;
  }();
  return table[a];
}

// The Taylor coefficients of the powers of t, up to the last, at x.
std::vector<Bytes> expansions(Byte x, std::size_t last, int m) {
  std::vector<Bytes> all(last + 1, Bytes(m));
  all[0][0] = 1;
  for (std::size_t u = 0; u < last; ++u) {
    for (int i = 0; i < m; ++i) all[u + 1][i] = times(x)[all[u][i]] ^ (i > 0 ? all[u][i - 1] : 0);
  }
  return all;
}

struct ByteStep {
  std::size_t pivot = 0;
  Bytes multiples;  // of the factors: by each low half of a byte, and then by each high half
};

HIRZ_WIDE_LOOPS void replay_bytes(const ByteStep& step, Byte shift, Byte* column, const Byte* end,
                                  std::size_t width) {
  const Byte* const shifted = times(shift).data();
  const Byte* const multiples = step.multiples.data();
  const std::size_t pivot = step.pivot;
  for (Byte before = 0; column < end; column += width) {
    const Byte value = column[pivot];
    const auto* low = reinterpret_cast<const Unit*>(multiples + value % 16 * width);
    const auto* high = reinterpret_cast<const Unit*>(multiples + (16 + value / 16) * width);
    for (std::size_t i = 0; i < width / unit; ++i)
      reinterpret_cast<Unit*>(column)[i] ^= low[i] ^ high[i];
    column[pivot] = shifted[value] ^ before;
    before = value;
  }
}

// Lemma 9, in the layout of Generators. The first chains are the cells of each row, at x = 0.
class ByteGenerators {
 public:
  ByteGenerators(const MonomialSpace& rows, const Lacks& most)
      : width_((rows.height() + unit - 1) / unit * unit), imposed_(rows.height()) {
    for (std::size_t y = 0; y < rows.height(); ++y) {
      rooms_.push_back(rows[y].length());
      chains_.push_back({0, Bytes(most[y] * width_)});
      if (most[y] > 0) chains_.back().columns[y] = 1;
    }
  }

  void add_point(const MonomialSpace& rows, int m, BytePoint point) {
    const auto by_x =
        expansions(point.x, std::ranges::max(rows.rows(), {}, &RowSpan::begin).begin, m);
    const auto by_y = expansions(point.y, rows.height(), m);
    for (int j = 0; j < m; ++j) {
      Bytes columns((m - j) * width_);
      for (std::size_t y = 0; y < rows.height(); ++y) {
        for (int i = 0; i < m - j; ++i)
          columns[i * width_ + y] = times(by_y[y][j])[by_x[rows[y].begin][i]];
      }
      chains_.push_back({point.x, std::move(columns)});
    }
  }

  void impose_points() {
    for (; chains_.size() > rooms_.size(); chains_.pop_back())
      impose(chains_.back(), chains_.back().columns.size() / width_);
  }

  // Forgets the cells past `most`.
  void impose_cells(const Lacks& least, const Lacks& most) {
    for (std::size_t y = 0; y < rooms_.size(); ++y)
      chains_[y].columns.resize((most[y] - imposed_[y]) * width_);
    for (std::size_t y = 0; y < rooms_.size(); ++y) impose(chains_[y], least[y] - imposed_[y]);
    imposed_ = least;
  }

  [[nodiscard]] bool empty() const { return std::ranges::max(rooms_) == 0; }

 private:
  struct Chain {
    Byte x = 0;
    Bytes columns;
  };

  void replay(const ByteStep& step, Byte x, Chain& chain) const {
    replay_bytes(step, x ^ chain.x, chain.columns.data(),
                 chain.columns.data() + chain.columns.size(), width_);
  }

  void impose(Chain& chain, std::size_t count) {
    std::vector<ByteStep> steps;
    for (std::size_t i = 0; i < count; ++i) {
      const Byte* column = &chain.columns[i * width_];
      const auto urgency = [&](std::size_t y) { return column[y] == 0 ? 0 : rooms_[y]; };
      std::size_t pivot = 0;
      for (std::size_t y = 0; y < rooms_.size(); ++y)
        pivot = urgency(y) > urgency(pivot) ? y : pivot;
      if (urgency(pivot) == 0) continue;
      --rooms_[pivot];
      const auto inverse = static_cast<Byte>(std::ranges::find(times(column[pivot]), 1) -
                                             times(column[pivot]).begin());
      ByteStep& step = steps.emplace_back(ByteStep{pivot, Bytes(32 * width_)});
      for (std::size_t k = 0; k < 32; ++k) {
        const auto& scale = times(times(inverse)[k < 16 ? k : k % 16 * 16]);
        for (std::size_t y = 0; y < width_; ++y) step.multiples[k * width_ + y] = scale[column[y]];
      }
      replay(step, chain.x, chain);
    }
    chain.columns.erase(chain.columns.begin(), chain.columns.begin() + count * width_);
    for (Chain& other : chains_) {
      if (&other == &chain || other.columns.empty()) continue;
      for (const ByteStep& step : steps) replay(step, chain.x, other);
    }
  }

  std::size_t width_;
  Lacks imposed_;
  std::vector<std::int64_t> rooms_;
  std::vector<Chain> chains_;
};

Lacks extreme_lacks(std::span<const Lacks> members, bool largest) {
  Lacks result = members.front();
  for (const Lacks& lacks : members)
    std::ranges::transform(result, lacks, result.begin(), [&](std::size_t a, std::size_t b) {
      return (a > b) == largest ? a : b;
    });
  return result;
}

bool all_empty(ByteGenerators state, std::span<const Lacks> members) {
  state.impose_cells(extreme_lacks(members, false), extreme_lacks(members, true));
  if (members.size() == 1) return state.empty();
  return all_empty(state, members.first(members.size() / 2)) &&
         all_empty(state, members.subspan(members.size() / 2));
}

}  // namespace

bool all_empty_over_bytes(int m, const std::vector<MonomialSpace>& diagrams,
                          const std::vector<BytePoint>& points) {
  const MonomialSpace envelope = MonomialSpace::envelope(diagrams);
  std::vector<Lacks> members;
  for (const MonomialSpace& rows : diagrams) {
    Lacks& lacks = members.emplace_back();
    for (std::size_t y = 0; y < envelope.height(); ++y)
      lacks.push_back((y < rows.height() ? rows[y].begin : envelope[y].end) - envelope[y].begin);
  }
  std::ranges::sort(members);
  ByteGenerators state(envelope, extreme_lacks(members, true));
  for (const BytePoint point : points) state.add_point(envelope, m, point);
  state.impose_points();
  return all_empty(std::move(state), members);
}

}  // namespace hirz
