#include "algebra/kernel/kernel.hpp"
#include "support/mathematics.hpp"

namespace hirz::test {
BOOST_AUTO_TEST_SUITE(algebra_kernel)

using Table = std::vector<std::vector<int>>;

std::vector<Pivot> pivots_by(const Kernel& chosen, const PrimeField& field, const Table& table,
                             std::size_t columns) {
  Matrix matrix(table.size(), columns);
  for (std::size_t i = 0; i < table.size(); ++i) std::ranges::copy(table[i], matrix[i]);
  std::vector<Pivot> pivots(table.size());
  chosen.eliminate(field, matrix.rows(), pivots.size(), pivots.data());
  return pivots;
}

std::size_t rank_by_flint(const PrimeField& field, const Table& table, std::size_t rows,
                          std::size_t columns) {
  LiteralMatrix matrix{rows, columns, static_cast<std::uint64_t>(field.prime()), {}};
  for (std::size_t i = 0; i < rows; ++i) {
    for (std::size_t j = 0; j < columns; ++j)
      matrix.entries.push_back((table[i][j] + field.prime()) % field.prime());
  }
  return flint_rank(matrix);
}

// Every instruction set must find the same pivots, and they must give FLINT's rank in any corner.
void require_agreement(const PrimeField& field, const Table& table, std::size_t columns,
                       std::size_t rank, Random& random) {
  const std::vector<Pivot> pivots = pivots_by(available_kernels().back(), field, table, columns);
  for (const Kernel& other : available_kernels())
    BOOST_TEST((pivots_by(other, field, table, columns) == pivots), other.name);
  BOOST_TEST(rank_by_flint(field, table, table.size(), columns) == rank);
  BOOST_TEST(rank_of_leading(pivots, table.size(), columns) == rank);
  const std::size_t rows = random.below(table.size() + 1);
  const std::size_t corner = random.below(columns + 1);
  BOOST_TEST(rank_of_leading(pivots, rows, corner) == rank_by_flint(field, table, rows, corner));
}

// Rows in echelon form at random columns, mixed by row operations that keep the rank.
Table table_of_rank(const PrimeField& field, std::size_t rows, std::size_t columns,
                    std::size_t rank, Random& random) {
  Table table(rows, std::vector<int>(columns));
  for (std::size_t j = 0, row = 0; row < rank; ++j) {
    if (random.below(columns - j) >= rank - row) continue;
    table[row][j] = 1;
    for (std::size_t k = j + 1; k < columns; ++k)
      table[row][k] = field.entry(random.between(0, 9999));
    ++row;
  }
  for (std::size_t step = 0; step < 6 * rows && rows > 1; ++step) {
    const std::size_t from = random.below(rows);
    const std::size_t to = (from + 1 + random.below(rows - 1)) % rows;
    const int factor = random.between(1, 7000);
    for (std::size_t j = 0; j < columns; ++j)
      table[to][j] = field.entry(table[to][j] + factor * table[from][j]);
  }
  return table;
}

BOOST_AUTO_TEST_CASE(every_rank_of_small_shapes) {
  for_seeds(2, [](Random& random) {
    const PrimeField& field = field_for_try(random.between(0, 1));
    for (const std::size_t rows : {0, 1, 2, 5, 9, 17, 40}) {
      for (const std::size_t columns : {0, 1, 15, 16, 17, 70}) {
        for (std::size_t rank = 0; rank <= std::min(rows, columns); ++rank) {
          require_agreement(field, table_of_rank(field, rows, columns, rank, random), columns, rank,
                            random);
        }
      }
    }
  });
}

BOOST_AUTO_TEST_CASE(shapes_that_need_several_panels_and_blocks) {
  for_seeds(3, [](Random& random) {
    const PrimeField& field = field_for_try(random.between(0, 1));
    for (const auto& [rows, columns] : {std::pair{530, 290}, std::pair{70, 1100}}) {
      const std::size_t rank = std::min(rows, columns) - random.below(20);
      require_agreement(field, table_of_rank(field, rows, columns, rank, random), columns, rank,
                        random);
    }
  });
}

// A full panel (I | extreme) above rows (extreme | what makes them dependent): every sum has
// max_products terms of the largest size and one sign, and an overflow would raise the rank.
BOOST_AUTO_TEST_CASE(extreme_entries_do_not_overflow) {
  constexpr std::size_t rows = 4 * max_products + 8;
  constexpr std::size_t columns = max_products + 90;
  for_seeds(4, [&](Random& random) {
    const PrimeField& field = field_for_try(random.between(0, 1));
    Table table(rows, std::vector<int>(columns));
    for (std::size_t j = 0; j < columns; ++j) {
      const int above = (j % 2 == 0 ? 1 : -1) * (field.prime() / 2 - random.between(0, 3));
      for (std::size_t i = 0; i < rows; ++i) {
        const int factor = i % 2 == 0 ? max_entry : -max_entry;
        if (j < max_products) {
          table[i][j] = i < max_products ? static_cast<int>(i == j) : factor;
        } else {
          table[i][j] =
              i < max_products ? above : field.entry(std::int64_t{max_products} * factor * above);
        }
      }
    }
    require_agreement(field, table, columns, max_products, random);
  });
}

BOOST_AUTO_TEST_CASE(products_and_inverses_stay_within_the_bound) {
  for (int attempt = 0; attempt < 2; ++attempt) {
    const PrimeField& field = field_for_try(attempt);
    BOOST_TEST(is_prime(field.prime()));
    std::vector<Entry> values;
    for (int value = -max_entry; values.size() < 8192; ++value)
      values.push_back(static_cast<Entry>(std::min(value, max_entry)));
    const std::vector<Entry> largest(values.size(), max_entry);
    for (const Kernel& chosen : available_kernels()) {
      std::vector<Entry> products(values.size());
      chosen.multiply(field, values.data(), largest.data(), products.data(), values.size());
      int wrong = 0;
      for (std::size_t i = 0; i < values.size(); ++i) {
        const bool right = std::abs(products[i]) <= max_entry &&
                           (products[i] - values[i] * max_entry) % field.prime() == 0;
        wrong +=
            right && (values[i] == 0 || field.product(values[i], field.inverse(values[i])) == 1)
                ? 0
                : 1;
      }
      BOOST_TEST(wrong == 0, chosen.name);
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace hirz::test
