// Elimination in about height * order^2 steps, for any diagram whose rows are intervals.
//
// The polynomials that meet the conditions so far are held as one generator g for each row, with a
// "room": g, xg, x^2 g, ... are a basis (Koetter's interpolation). Only the values of the
// conditions still to come are stored. A cell that a diagram lacks is one more condition, so
// similar diagrams share most of their work. The proof is Lemma 9 of docs/theorem.md.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "algebra/elimination/postponed_steps.hpp"
#include "algebra/kernel/kernel.hpp"
#include "base/random.hpp"
#include "geometry/monomial_space.hpp"

namespace hirz {

// Each has an x of its own.
inline constexpr std::size_t most_generator_points = 7400;

double generator_bytes(double height, double conditions);
// At most this much more is taken where it is free, to postpone work.
double postponed_bytes(double height);
// How many points; then how many cells each row lacks on the left; then on the right. What is
// missing at the end counts as 0.
using ConditionCounts = std::vector<std::uint32_t>;

struct GeneratorOptions {
  int attempt = 0;  // tries alternate between the primes
  // On y = 0 the first point costs next to nothing, but it is less general.
  bool first_on_axis = false;
  int threads = 1;
  // For how many orders at a time the other conditions are postponed. No choice changes a result.
  std::optional<std::uint32_t> postponed_orders = {};
  // Is told the share of the work on points that is done, again and again.
  std::function<void(double)> watch = {};
};

class Generators {
 public:
  // Draws one point for each multiplicity. No more cells than `most` has can be taken off later.
  Generators(const MonomialSpace& rows, std::span<const int> multiplicities, Random& random,
             GeneratorOptions options = {}, const ConditionCounts& most = {});

  // Imposes what is missing of the counts.
  void impose(const ConditionCounts& counts);
  // A copy that forgets all other conditions, and the generators with no more room than `shorter`.
  [[nodiscard]] Generators limited_to(const ConditionCounts& counts,
                                      std::int64_t shorter = 0) const;

  // Of the vector space, for the diagram whose rows all end `shorter` cells sooner.
  [[nodiscard]] std::int64_t dimension(std::int64_t shorter = 0) const;
  [[nodiscard]] const std::vector<std::int64_t>& rooms() const { return rooms_; }
  [[nodiscard]] int prime() const { return field_->prime(); }
  // Those of the matrix products so far.
  [[nodiscard]] double multiply_adds() const { return multiply_adds_; }

 private:
  // Successive derivatives in x at one place, in neighbouring columns of one slab.
  struct Chain {
    Entry x = 0;
    std::uint32_t kind = 0;    // the index in ConditionCounts
    std::uint32_t number = 0;  // of the point, or of the cell that is next
    std::uint32_t length = 0;
    std::uint32_t slab = 0;
    std::uint32_t column = 0;
  };
  // As many columns as fit the cache. Two rows hold the matrix of x, and the rest the generators.
  struct Slab {
    AlignedVector<Entry> entries;
    std::size_t width = 0;
    std::size_t live = 0;  // columns that are still to come
    std::size_t first_chain = 0;

    Entry* row(std::size_t generator) { return &entries[(generator + 2) * width]; }
    [[nodiscard]] const Entry* row(std::size_t generator) const {
      return &entries[(generator + 2) * width];
    }
  };

  explicit Generators(const PrimeField& field) : field_(&field) {}
  static std::uint32_t wanted(const Chain& chain, const ConditionCounts& counts);
  void lay_out();
  [[nodiscard]] Slab place(std::span<Chain> chains, std::size_t slab) const;
  void write_point(const MonomialSpace& rows, std::span<const Chain> chains, Entry y);
  void copy_columns(const Generators& from, std::span<const std::size_t> generators);
  [[nodiscard]] std::uint32_t orders_to_postpone(std::span<Chain* const> open,
                                                 const ConditionCounts& counts) const;
  void impose_postponing(std::span<Chain* const> open, const ConditionCounts& counts,
                         std::uint32_t orders);
  void impose_order(std::span<Chain* const> open);
  void impose_level(std::span<Chain* const> chains);
  void advance(const GeneratorStep& level);
  void spend(Chain& chain, std::uint32_t columns);
  [[nodiscard]] std::size_t live_columns() const;
  [[nodiscard]] std::vector<std::uint32_t> live_generators() const;
  void shrink(std::size_t slab);

  const PrimeField* field_;
  GeneratorOptions options_;
  std::vector<std::int64_t> rooms_;
  std::vector<Chain> chains_;  // those of one x are neighbours
  std::vector<Slab> slabs_;
  std::optional<PostponedSteps> postponed_;  // of a copy that works ahead
  std::size_t last_targets_ = 0;
  std::size_t columns_at_start_ = 0;
  double multiply_adds_ = 0;
};

}  // namespace hirz
