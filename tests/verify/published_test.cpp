
#include "support/program.hpp"

namespace hirz::test {
BOOST_FIXTURE_TEST_SUITE(verify_published, Scratch)

BOOST_AUTO_TEST_CASE(published_certificates_verify_and_match_their_tables) {
  int found = 0;
  for (const auto& entry : std::filesystem::directory_iterator(source_path("data/certificates"))) {
    const std::string name = entry.path().filename();
    const std::string directory = "\"$SOURCE\"/data/certificates/" + name;
    const bool small = name <= "m08";
    const std::string verdict =
        run("hirz verify " + directory + (small ? "" : " --sample 2 --sample-sets 1 --seed 1"), 0)
            .out;
    BOOST_TEST(verdict.starts_with(small ? "VERIFIED" : "SAMPLE PASSED"), name);
    run("hirz report --format csv " + directory + " | cmp - " + directory + "/special-systems.csv",
        0);
    ++found;
  }
  BOOST_TEST(found >= 11);
}

BOOST_AUTO_TEST_CASE(the_published_list_is_what_prove_finds) {
  run("hirz prove 9 --out d && hirz report d --format csv | cmp - "
      "\"$SOURCE\"/data/certificates/m09/special-systems.csv",
      0);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace hirz::test
