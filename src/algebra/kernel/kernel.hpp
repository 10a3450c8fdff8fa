// The SIMD kernels, compiled for each instruction set and chosen when the program runs. They do
// exact arithmetic, so every instruction set finds the same pivots.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "algebra/kernel/matrix.hpp"

namespace hirz {

using Pivot = std::int32_t;
inline constexpr Pivot no_pivot = -1;

struct Bidiagonal {
  const Entry* diagonal;
  const Entry* above;  // above[k] stands in column k
};

// The rows of Generators are a multiple of this long.
inline constexpr std::size_t slab_unit = 2 * column_unit;

// One step of Generators. Each target row gains multiples of the pivot rows, and then those are
// multiplied by x - root.
struct GeneratorStep {
  std::span<const std::uint32_t> pivots;  // at most max_products
  std::span<const std::uint32_t> targets;
  const Entry* factors;  // for each target, one for each pivot, and a zero if that is an odd number
  Entry root;
};

// A row of this many entries is one vector of the widest processors.
inline constexpr std::size_t narrow_columns = 32;

// The square matrix that some columns of a narrow matrix form, with a bit for each.
using Minor = std::uint32_t;

struct Kernel {
  std::string_view name;
  double slowness;  // roughly, beside the fastest; only for what the user is told

  // Each of the first `count` rows in turn pivots on its leftmost non-zero entry, and is subtracted
  // from all rows below it. pivots[i] gets the column, or no_pivot if row i vanished. Afterwards
  // the later rows hold the Schur complement, with zeros in the pivot columns; the first rows are
  // spent.
  void (*eliminate)(const PrimeField& field, Rows rows, std::size_t count, Pivot* pivots);

  // out = a * b, entry by entry, on a multiple of column_unit entries.
  void (*multiply)(const PrimeField& field, const Entry* a, const Entry* b, Entry* out,
                   std::size_t size);

  // out += factor * row, likewise.
  void (*add_multiple)(const PrimeField& field, const Entry* row, Entry factor, Entry* out,
                       std::size_t size);

  // out = row * (matrix - shift), likewise. The row counts as zero before its start.
  void (*multiply_bidiagonal)(const PrimeField& field, const Entry* row, Bidiagonal matrix,
                              Entry shift, Entry* out, std::size_t size);

  // Brings at most max_products rows to reduced echelon form, with the pivots of `eliminate`.
  void (*reduced_echelon)(const PrimeField& field, Rows rows, Pivot* pivots);

  // The two halves of a GeneratorStep. The pivots are rows of `sources`, which may be `rows`.
  // shift_pivots reads the entry before each row, and needs above[0] to be 0.
  void (*add_to_targets)(const PrimeField& field, const GeneratorStep& level, Rows sources,
                         Rows rows);
  void (*shift_pivots)(const PrimeField& field, const GeneratorStep& level, Rows rows,
                       Bidiagonal times_x);

  // out += left * right. If `right` has an odd number of rows, each row of `left` ends in a zero.
  void (*add_product)(const PrimeField& field, const Entry* left, std::size_t stride, Rows right,
                      Rows out);

  // out[i][k] is the dot product of left[i] and right[k]. Here and in the next, the size is a
  // multiple of narrow_columns. There are at least three rows on the right.
  void (*dot_products)(const PrimeField& field, std::span<const Entry* const> left,
                       std::span<const Entry* const> right, std::size_t size, Rows out);

  // For each column in turn, the last row that is not 0 there clears it from the others, and leaves
  // the list. Returns false if there is no such row. The entries may grow to 2^12, which only this
  // function and the next can take.
  bool (*clear_columns)(const PrimeField& field, std::span<Entry*> rows,
                        std::span<const std::uint32_t> columns, std::size_t size);

  // Appends the singular ones among these minors. There must be at least one, and each has `count`
  // columns. The rows have narrow_columns entries.
  void (*find_singular)(const PrimeField& field, const Entry* rows, std::size_t count,
                        std::span<const Minor> minors, std::vector<Minor>& singular);

  // out += factors * panel, for residues that are not negative, modulo a prime below 2^31. A factor
  // is given as two digits in the base 2^16, each at most 2^15 in size. The panel has at most 64
  // rows of `size` entries, and that is a multiple of 32.
  void (*add_by_doubles)(double prime, const double* digits, std::span<const double> panel,
                         std::uint32_t* out, std::size_t size);
};

// Those that this processor can run, fastest first.
const std::vector<Kernel>& available_kernels();
const Kernel& kernel();
// Refuses a name that is not available.
void select_kernel(std::string_view name);

// The rank of the first i rows and j columns is the number of pivots that lie in them.
std::size_t rank_of_leading(const std::vector<Pivot>& pivots, std::size_t rows,
                            std::size_t columns);

}  // namespace hirz
