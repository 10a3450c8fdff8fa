#include "fuzz/readers.hpp"
#include "runs/directory/journal.hpp"
#include "support/mathematics.hpp"

namespace hirz::test {
BOOST_AUTO_TEST_SUITE(fuzz_mutation)

// The sanitizers make each try ten times as slow.
#ifdef __SANITIZE_ADDRESS__
constexpr bool is_sanitized = true;
#else
constexpr bool is_sanitized = false;
#endif
constexpr int tries = is_sanitized ? 120 : 800;

std::string mutated(std::string bytes, Random& random) {
  constexpr std::string_view alphabet = "0123456789-,;^{}[]()\"x#\n\t .eL\\\xFF\xFE\xC3\x97";
  for (int edits = random.between(1, 3); edits > 0 && !bytes.empty(); --edits) {
    const std::size_t place = random.below(bytes.size());
    const std::size_t length = random.below(12);
    switch (random.below(4)) {
      case 0:
        bytes[place] = alphabet[random.below(alphabet.size())];
        break;
      case 1:
        bytes.insert(place, 1, static_cast<char>(random.below(256)));
        break;
      case 2:
        bytes.erase(place, length);
        break;
      default:
        bytes.insert(place, bytes.substr(random.below(bytes.size()), length));
    }
  }
  return bytes;
}

BOOST_AUTO_TEST_CASE(mutated_inputs_give_a_result_or_an_error) {
  const std::vector<std::string> samples{
      "8,8,6,2\r\ndiag([8]^{\\times 2},6)\n# note\n\"5\";4;;\n",
      "L_{8}(2,8;6^15,1)",
      "L(645;9) on P(8,15,43)",
      "L(2;3^4) on conv((0,0),(2,1),(-1,2))",
      "1:1:1\n2:3:5\n4,6\n",
      "5,5,5,x,x",
      certificate_text(prove({SurfaceTheorem{2}, 1})),
      certificate_text(prove(by_paper(2))),
      certificate_text(prove({.theorem = MixedTheorem{3}, .plan = Plan::search})),
      "id,h1,h2\n1,5,4\n2,3\n",
      "{{1,2},\n{3}}",
      R"($13H-4\sum_{i=1}^{9}E_i−2(E₁+\cdots+E₃)$ on 𝔽₂)",
      "P_1 = [1:w:0], P_2 = [1/2 : (w+1)^2 : 1]\n",
      "o1 = | 1 w2 4 |\n     | 1 3 2 |\nmults = {2,2,1}\n",
      "[([1:0],[0.1(6):QQ(2)]), ([2:1],[1:0])]",
      "4H-2E_1-E'_1-{\\bf e}_1^{\\prime}",
      "d,m,r\n4,2,3..5\n",
      journal_record({"a", "{}", 1}, "") + journal_record({"b", "[]", 2}, "")};
  for (const std::string& sample : samples) {
    const int accepting = feed_readers(sample);
    int rejections = 0;
    for_seeds(tries, [&](Random& random) {
      BOOST_CHECK_NO_THROW(rejections += feed_readers(mutated(sample, random)) < accepting ? 1 : 0);
    });
    BOOST_TEST(rejections > tries / 8);
    // Some samples survive only one mutation in hundreds.
    if constexpr (!is_sanitized) BOOST_TEST(rejections < tries);
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace hirz::test
