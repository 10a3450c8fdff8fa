// What betti, contains and basis --generators print.
#pragma once

#include "report/systems/basis_output.hpp"
#include "report/systems/row_printer.hpp"
#include "single/given/random_points.hpp"
#include "single/ideal/betti.hpp"

namespace hirz {

class BettiTable {
 public:
  // `at` is null at general points.
  BettiTable(Writer& out, const std::string& format, const PointsInField* at);
  void print(const Betti& betti);
  // Also after a stop.
  void close() { printer_.finish(); }

 private:
  Writer& out_;
  const PointsInField* at_;
  RowPrinter printer_;
};

void print_generators(Writer& out, std::string_view format, const GroundField& field,
                      const Basis& generators, PointSource source);

// `outside` is empty if the containment holds.
void print_containment(Writer& out, bool as_json, const PointsInField& at, int symbolic_power,
                       int ordinary_power, const Basis& outside);

}  // namespace hirz
