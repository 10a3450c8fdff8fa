#include "support/admissible.hpp"

#include "geometry/reduce.hpp"
#include "support/mathematics.hpp"

namespace hirz::test {
BOOST_AUTO_TEST_SUITE(geometry_admissible)

constexpr int largest_k = 6;

// Of the outlines for the largest multiplicity `top`. If that is large, only the triangle is left.
struct Setting {
  int top;
  int k;
};
constexpr int only_triangle = 24;
const std::vector<Setting> settings{{2, 2},
                                    {3, 2},
                                    {3, 3},
                                    {4, 3},
                                    {4, 4},
                                    {5, 2},

                                    {6, 3},

                                    {only_triangle, 2},
                                    {only_triangle, 6}};

// The k-admissible diagrams by their area, which is at least 4 k(k+1)/2. Only areas are kept that
// have all their diagrams.
const std::map<int, std::multiset<Diagram>>& admissible_by_area(Setting setting) {
  const auto [top, k] = setting;
  static std::map<std::pair<int, int>, std::map<int, std::multiset<Diagram>>> known;
  std::map<int, std::multiset<Diagram>>& by_area = known[{top, k}];
  if (!by_area.empty()) return by_area;
  const int most_layers = 3 * (top == only_triangle ? k : top) + k + 2;
  std::set<Diagram> all;
  for (int layers = 2 * k; layers <= most_layers; ++layers) {
    for (const Diagram& outline : every_outline(top, layers))
      std::ranges::copy(every_admissible(k, outline), std::inserter(all, all.end()));
  }
  std::int64_t complete = INT64_MAX;
  for (const Diagram& diagram : all) {
    if (std::ssize(diagram) == most_layers) complete = std::min(complete, cells(diagram));
  }
  for (const Diagram& diagram : all) {
    if (cells(diagram) >= 4 * conditions(k) && cells(diagram) <= complete)
      by_area[static_cast<int>(cells(diagram))].insert(diagram);
  }
  return by_area;
}

struct BothPrograms {
  Setting setting;
  verify::AdmissibleShapes shapes{largest_k + 1};
  Outlines prover{2 * setting.top + 1, setting.top + 1};
  verify::OutlineFamily verifier{shapes, 2 * setting.top + 1, setting.top + 1};
};

BOOST_AUTO_TEST_CASE(a_reduction_keeps_a_diagram_admissible_under_every_outline) {
  for (int k = 1; k <= largest_k; ++k) {
    int wrong = 0;
    for (int layers = 2 * k; layers <= (k <= 4 ? 4 * k + 1 : 2 * k + 4); ++layers) {
      for (const Diagram& outline : every_outline(k, layers)) {
        for (Diagram diagram : every_admissible(k, outline)) {
          const bool holds = is_admissible(k + 1, diagram, outline) &&
                             is_admissible(k + 5, diagram, outline) && reduce(k, diagram) &&
                             is_admissible(k, diagram, outline);
          wrong += holds ? 0 : 1;
        }
      }
    }
    BOOST_TEST(wrong == 0, "k = " << k);
  }
  // The bound on the layers is needed, and so is that on the height of an outline.
  Diagram short_one = diag("1,2,2,2");
  BOOST_TEST((is_admissible(4, short_one, diag("1,2,3,4")) && !reduce(4, short_one)));
  Diagram low_one = diag("1,2,3,4,5,6,7,6,5,4,3,3,2,2");
  BOOST_TEST(!reduce(3, low_one));
}

BOOST_AUTO_TEST_CASE(both_programs_list_every_admissible_diagram_once_in_any_pieces) {
  Random random(1);
  for (const Setting& setting : settings) {
    BothPrograms both{setting};
    std::size_t beyond_triangle = 0;
    for (const auto& [area, all] : admissible_by_area(setting)) {
      const int k = setting.k;
      BOOST_TEST_CONTEXT("top " << setting.top << ", k = " << k << ", area " << area) {
        const auto numbers = static_cast<std::uint64_t>(std::ranges::count_if(all, [&](auto& one) {
          return is_admissible(k, one, staircase(1, 1, std::ssize(one)));
        }));
        beyond_triangle += all.size() - numbers;
        BOOST_TEST(count_admissible(k, area) == numbers);
        BOOST_TEST(both.shapes.count(k, area) == numbers);
        std::multiset<Diagram> by_prover;
        std::multiset<Diagram> by_verifier;
        for (std::uint64_t first = 0, count = 0; first < numbers; first += count) {
          count = 1 + random.below(numbers - first);
          const std::uint64_t size = 1 + random.below(random.below(2) == 0 ? 4 : all.size());
          const auto add_to = [&](std::multiset<Diagram>& found, const auto& groups) {
            for (const auto& [layers, members] : groups) BOOST_TEST(members.size() < 2 * size);
            found.merge(diagrams_in(groups));
          };
          const EarlyGroups early{size, [&](auto group) { add_to(by_prover, std::vector{group}); }};
          const verify::Spill spill{size, [&](auto shapes) { add_to(by_verifier, shapes); }};
          add_to(by_prover, both.prover.list(k, area, first, first + count, early));
          add_to(by_verifier, both.verifier.list(k, area, first, count, spill));
        }
        BOOST_TEST((by_prover == all));
        BOOST_TEST((by_verifier == all));
      }
    }
    BOOST_TEST((beyond_triangle == 0) == (setting.top == only_triangle));
  }
}

// The reduced diagrams are admissible for a larger k too, so most have no preimage.
BOOST_AUTO_TEST_CASE(the_preimages_are_those_that_reducing_every_diagram_finds) {
  for (const Setting& setting : settings) {
    BothPrograms both{setting};
    const int j = setting.k;
    std::size_t compared = 0;
    for (const auto& [area, all] : admissible_by_area(setting)) {
      const int smaller = area - static_cast<int>(conditions(j));
      if (smaller < 4 * conditions(j)) continue;
      std::map<Diagram, std::multiset<Diagram>> preimages;
      for (const Diagram& diagram : all) {
        Diagram reduced = diagram;
        BOOST_REQUIRE(reduce(j, reduced));
        preimages[reduced].insert(diagram);
      }
      const int k = smaller < 4 * conditions(j + 1) ? j : std::min(j + 1, setting.top);
      const auto compare = [&](const auto& groups, auto found, auto& program, auto undo) {
        std::size_t count = 0;
        for (const auto& [layers, members] : groups) {
          for (const auto& member : members) {
            found.clear();
            count += (program.*undo)(j, layers, member, found);
            const Diagram diagram = diagram_of(layers, member);
            if (diagrams_in(found) != preimages[diagram])
              BOOST_ERROR("top " << setting.top << ", j = " << j << " at " << to_string(diagram));
          }
        }
        compared += count;
        return count;
      };
      const std::uint64_t count = count_admissible(k, smaller);
      BOOST_TEST(compare(both.prover.list(k, smaller, 0, count), std::vector<DiagramGroup>(),
                         both.prover, &Outlines::add_preimages) == all.size());
      BOOST_TEST(compare(both.verifier.list(k, smaller, 0, count), verify::Shapes(), both.verifier,
                         &verify::OutlineFamily::undo_reduction) == all.size());
    }
    BOOST_TEST(compared > 0U, "top " << setting.top << ", j = " << j);
  }
}

// Their words hold only so many layers that differ from the triangle.
BOOST_AUTO_TEST_CASE(a_diagram_that_does_not_fit_is_never_passed_over) {
  constexpr int top = 24;
  const verify::AdmissibleShapes shapes(top);
  Outlines prover(2 * top + 1, top + 1);
  verify::OutlineFamily verifier(shapes, 2 * top + 1, top + 1);
  const int layers = 2 * top + 1 + most_losing_layers;
  const Losses level = dent_of_outline(most_losing_layers, 0, 1);
  // One layer vanishes from a level outline that ends in the heights 26 and 1.
  Losses lower = level;
  lower[0] += 2 * top + 1 - 24;
  verify::Shape shape = verify::outline_shape(2 * top + 1, layers, 1, layers);
  shape.heights[0] = 24;
  std::vector<DiagramGroup> groups;
  verify::Shapes found;
  const auto area = static_cast<int>(conditions(layers)) - level.total();
  for (const std::function<void()>& attempt : std::vector<std::function<void()>>{
           [&] { prover.add_preimages(2, layers, lower, groups); },
           [&] { verifier.undo_reduction(2, layers, shape, found); },
           [&] { prover.list(2, area, 0, count_admissible(2, area)); },
           [&] { verifier.list(2, area, 0, shapes.count(2, area)); }})
    BOOST_TEST(contains(error_of(Exit::failure, attempt), "try another --seed"));
  // Such a diagram has no preimage, so nothing is refused.
  lower[0] += 10;
  shape.heights[0] -= 10;
  BOOST_TEST(prover.add_preimages(2, layers, lower, groups) == 0U);
  BOOST_TEST(verifier.undo_reduction(2, layers, shape, found) == 0U);
}

BOOST_AUTO_TEST_CASE(the_last_diagram_is_admissible_and_holds_the_true_reduction) {
  constexpr int layers = 60;
  for (int spare = 0; spare < conditions(24); ++spare) {
    const int j = least_multiplicity_for(spare);
    const Diagram last = diagram_with_losses(layers, final_losses(spare));
    Diagram reduced = staircase(1, 1, layers);
    BOOST_TEST((conditions(j) >= spare && (j == 0 || conditions(j - 1) < spare)));
    BOOST_TEST(cells(last) == conditions(layers) - spare);
    BOOST_TEST((j == 0 || (is_admissible(j, last, reduced) && reduce(j, reduced))));
    BOOST_TEST(std::ranges::equal(reduced, last, std::less_equal()));
    BOOST_TEST(
        (diagram_of(layers, verify::last_shape(verify::whole_triangle(layers), spare)) == last));
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace hirz::test
