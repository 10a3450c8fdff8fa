// The main elimination: the dimension of a space of monomials at random fat points, by Koetter's
// interpolation. It takes about height * conditions^2 steps, where a whole matrix would take
// conditions^3. The proof is Lemma 9 of docs/theorem.md.
//
// The polynomials that meet the conditions so far are held as one generator g for each row of
// monomials. Its room is the number of its multiples g, xg, x^2 g, ... that lie in the space, and
// all those multiples are a basis. Of each generator, only its values on the conditions still to
// come are stored. That a monomial is absent is one more condition, so similar diagrams can share
// most of their work.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "algebra/elimination/step_product.hpp"
#include "algebra/kernel/kernel.hpp"
#include "base/random.hpp"
#include "geometry/monomial_space.hpp"

namespace hirz {

// Every point needs an x of its own, and the primes are only a little larger than this.
inline constexpr std::size_t most_generator_points = 7400;

inline constexpr std::size_t slab_columns = 1024;

double generator_bytes(double height, double conditions);
// Postponing takes at most this much more memory, and is left out if that is not free.
double postponed_bytes(double height);
// Which conditions are meant. The first entry is the number of points. Then comes, for each row,
// how many cells it lacks on the left; and then, for each row, how many on the right. Entries that
// are missing at the end count as 0.
using ConditionCounts = std::vector<std::uint32_t>;

struct GeneratorOptions {
  int attempt = 0;  // tries alternate between the primes
  // Puts the first point on y = 0, where it costs next to nothing. Such points are less general,
  // and may give a higher dimension.
  bool first_on_axis = false;
  int threads = 1;
  // For how many orders at a time the other conditions are postponed. No choice changes a result.
  std::optional<std::uint32_t> postponed_orders = {};
  // How many slabs after that of the present point take each step, while later points wait.
  std::optional<std::size_t> slabs_before_waiting = {};
  // Is called again and again with the share of the work on points that is done.
  std::function<void(double)> watch = {};
};

class Generators {
 public:
  // Draws one point for each multiplicity. `most` limits the cells that rows can be made to lack
  // later.
  Generators(const MonomialSpace& rows, std::span<const int> multiplicities, Random& random,
             GeneratorOptions options = {}, const ConditionCounts& most = {});

  // Imposes those of these conditions that have not been imposed yet.
  void impose(const ConditionCounts& counts);
  // Forgets the first point that has not been imposed. The later ones move up by one.
  void drop_next_point();
  // A smaller copy, which can impose only these conditions, and is only for rows that end at least
  // `shorter` cells sooner.
  [[nodiscard]] Generators limited_to(const ConditionCounts& counts, std::int64_t shorter = 0);

  // The dimension as a vector space, if every row ends `shorter` cells sooner.
  [[nodiscard]] std::int64_t dimension(std::int64_t shorter = 0) const;
  [[nodiscard]] const std::vector<std::int64_t>& rooms() const { return rooms_; }
  // The conditions that are still to come.
  [[nodiscard]] std::size_t live_columns() const;
  [[nodiscard]] int prime() const { return field_->prime(); }
  // The work of the matrix products so far, for the benchmarks.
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
    std::size_t chains = 0;

    Entry* row(std::size_t generator) { return &entries[(generator + 2) * width]; }
    [[nodiscard]] const Entry* row(std::size_t generator) const {
      return &entries[(generator + 2) * width];
    }
  };

  // The slabs from `first` to before `end` have missed some steps.
  struct Waiting {
    std::size_t first = 0;
    std::size_t end = 0;
    StepProduct missed;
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
  [[nodiscard]] bool is_waiting(std::size_t slab) const {
    return waiting_ && waiting_->first <= slab && slab < waiting_->end;
  }
  void prepare_for(std::span<Chain* const> open);
  void catch_up();
  void impose_order(std::span<Chain* const> open);
  void take_next_values(std::span<Chain* const> chains, std::span<const std::uint32_t> generators,
                        Rows out);
  void impose_level(std::span<Chain* const> chains);
  void advance(const GeneratorStep& level);
  void advance_slab(const GeneratorStep& level, std::size_t index);
  void spend(Chain& chain, std::uint32_t columns);
  [[nodiscard]] int threads_for(double multiply_adds) const;
  [[nodiscard]] std::vector<std::uint32_t> live_generators() const;
  void shrink(std::size_t slab);

  const PrimeField* field_;
  GeneratorOptions options_;
  std::vector<std::int64_t> rooms_;
  std::vector<Chain> chains_;  // those of one x are neighbours
  std::vector<Slab> slabs_;
  std::optional<PostponedSteps> postponed_;  // of a copy that works ahead
  std::optional<Waiting> waiting_;
  std::size_t last_targets_ = 0;
  std::size_t columns_at_start_ = 0;
  double multiply_adds_ = 0;
};

}  // namespace hirz
