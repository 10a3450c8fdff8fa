#include "support/admissible.hpp"

#include "geometry/reduce.hpp"
#include "support/mathematics.hpp"

namespace hirz::test {
BOOST_AUTO_TEST_SUITE(geometry_admissible)

constexpr int largest_k = 6;

// By their area, which is at least 4 k(k+1)/2. Only areas are kept that have all their diagrams.
const std::map<int, std::multiset<Diagram>>& admissible_by_area(int k) {
  static std::map<int, std::map<int, std::multiset<Diagram>>> known;
  std::map<int, std::multiset<Diagram>>& by_area = known[k];
  if (!by_area.empty()) return by_area;
  const int most_layers = 3 * k + 2;
  for (int layers = 2 * k; layers <= most_layers; ++layers) {
    for (const Diagram& diagram : every_admissible(k, layers)) {
      const auto area = static_cast<int>(cells(diagram));
      if (area >= 4 * conditions(k) && 2 * area <= (most_layers + 1) * (most_layers - k + 1))
        by_area[area].insert(diagram);
    }
  }
  return by_area;
}

BOOST_AUTO_TEST_CASE(a_reduction_keeps_a_diagram_admissible) {
  for (int k = 1; k <= largest_k; ++k) {
    int wrong = 0;
    for (int layers = 2 * k; layers <= 2 * k + 4; ++layers) {
      for (Diagram diagram : every_admissible(k, layers)) {
        const bool holds = is_admissible(k + 1, diagram) && is_admissible(k + 5, diagram) &&
                           reduce(k, diagram) && is_admissible(k, diagram);
        wrong += holds ? 0 : 1;
      }
    }
    BOOST_TEST(wrong == 0, "k = " << k);
  }
  // The bound on the layers is needed.
  Diagram short_one = diag("1,2,2,2");
  BOOST_TEST((is_admissible(4, short_one) && !reduce(4, short_one)));
}

BOOST_AUTO_TEST_CASE(both_programs_list_every_admissible_diagram_once_in_any_pieces) {
  const verify::AdmissibleShapes shapes(largest_k);
  Random random(1);
  for (int k = 2; k <= largest_k; ++k) {
    for (const auto& [area, all] : admissible_by_area(k)) {
      BOOST_TEST_CONTEXT("k = " << k << ", area " << area) {
        BOOST_TEST(count_admissible(k, area) == all.size());
        BOOST_TEST(shapes.count(k, area) == all.size());
        std::multiset<Diagram> by_prover;
        std::multiset<Diagram> by_verifier;
        for (std::uint64_t first = 0, count = 0; first < all.size(); first += count) {
          count = 1 + random.below(all.size() - first);
          by_prover.merge(diagrams_in(list_admissible(k, area, first, first + count)));
          by_verifier.merge(diagrams_in(shapes.list(k, area, first, count)));
        }
        BOOST_TEST((by_prover == all));
        BOOST_TEST((by_verifier == all));
      }
    }
  }
}

// The reduced diagrams are admissible for a larger k too, so most have no preimage.
BOOST_AUTO_TEST_CASE(the_preimages_are_those_that_reducing_every_diagram_finds) {
  const verify::AdmissibleShapes shapes(largest_k + 1);
  for (int j = 2; j <= largest_k; ++j) {
    std::size_t compared = 0;
    for (const auto& [area, all] : admissible_by_area(j)) {
      const int smaller = area - static_cast<int>(conditions(j));
      if (smaller < 4 * conditions(j)) continue;
      std::map<Diagram, std::multiset<Diagram>> preimages;
      for (const Diagram& diagram : all) {
        Diagram reduced = diagram;
        BOOST_REQUIRE(reduce(j, reduced));
        preimages[reduced].insert(diagram);
      }
      const int k = smaller < 4 * conditions(j + 1) ? j : j + 1;
      const auto compare = [&](const auto& groups, auto found, const auto& undo) {
        std::size_t count = 0;
        for (const auto& [layers, members] : groups) {
          for (const auto& member : members) {
            found.clear();
            count += undo(j, layers, member, found);
            const Diagram diagram = diagram_of(layers, member);
            if (diagrams_in(found) != preimages[diagram])
              BOOST_ERROR("j = " << j << " at " << to_string(diagram));
          }
        }
        compared += count;
        return count;
      };
      const std::uint64_t count = count_admissible(k, smaller);
      BOOST_TEST(compare(list_admissible(k, smaller, 0, count), std::vector<DiagramGroup>(),
                         add_preimages) == all.size());
      BOOST_TEST(compare(shapes.list(k, smaller, 0, count), verify::Shapes(),
                         verify::undo_reduction) == all.size());
    }
    BOOST_TEST(compared > 0U, "j = " << j);
  }
}

BOOST_AUTO_TEST_CASE(the_last_diagram_is_admissible_and_holds_the_true_reduction) {
  constexpr int layers = 60;
  for (int spare = 0; spare < conditions(24); ++spare) {
    const int j = least_multiplicity_for(spare);
    const Diagram last = diagram_with_losses(layers, final_losses(spare));
    Diagram reduced = staircase(1, 1, layers);
    BOOST_TEST((conditions(j) >= spare && (j == 0 || conditions(j - 1) < spare)));
    BOOST_TEST(cells(last) == conditions(layers) - spare);
    BOOST_TEST((j == 0 || (is_admissible(j, last) && reduce(j, reduced))));
    BOOST_TEST(std::ranges::equal(reduced, last, std::less_equal()));
    BOOST_TEST((diagram_of(layers, verify::last_shape(layers, spare)) == last));
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace hirz::test
