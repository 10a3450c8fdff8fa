#include <map>
#include <sstream>

#include "geometry/classical.hpp"
#include "single/general/nef.hpp"
#include "support/program.hpp"
#include "theorem/theorem.hpp"

namespace hirz::test {
BOOST_FIXTURE_TEST_SUITE(verify_published, Scratch)

// report checks each certificate's coverage, witnesses and table, and the hash in its record.
BOOST_AUTO_TEST_CASE(every_published_certificate_has_its_record_and_no_m_is_left_out) {
  std::istringstream verdicts(run("hirz report \"$SOURCE\"/data >all && grep ^PROVED all", 0).out);
  std::map<bool, int> last{{false, 1}, {true, 1}};
  std::map<bool, int> last_by_coq = last;
  int last_mixed = 0;
  int last_mixed_by_coq = 0;
  for (std::string verdict; std::getline(verdicts, verdict);) {
    if (contains(verdict, "every standard plane system")) {
      BOOST_TEST(contains(verdict, "verified in full"), verdict);
      last_mixed = std::stoi(verdict.substr(verdict.find('=') + 1));
      if (contains(verdict, "checked by Coq")) last_mixed_by_coq = last_mixed;
      continue;
    }
    const bool in_plane = contains(verdict, "in the plane");
    const int m = ++last[in_plane];
    BOOST_TEST(verdict.starts_with("PROVED: m = " + std::to_string(m) + ":"), verdict);
    BOOST_TEST(contains(verdict, "verified in full"), verdict);
    BOOST_TEST(!contains(verdict, "Coq outside the strip"), verdict);
    if (contains(verdict, "checked by Coq")) BOOST_TEST(m == ++last_by_coq[in_plane]);
  }
  const std::string readme = read(source_path("README.md"));
  BOOST_TEST(last_mixed == published_mixed_multiplicity);
  BOOST_TEST(contains(readme, "every `m_i ≤ " + std::to_string(last_mixed) + "`"));
  BOOST_TEST(contains(readme, "every `m ≤ " + std::to_string(last[false]) + "` on surfaces"));
  BOOST_TEST(contains(readme, "every `m ≤ " + std::to_string(last[true]) + "` in the plane"));
  BOOST_TEST(contains(readme, "`m ≤ " + std::to_string(last_by_coq[false]) + "`, the strip too"));
  BOOST_TEST(contains(readme, "| `m_i ≤ " + std::to_string(last_mixed_by_coq) + "` |"));
  BOOST_TEST(contains(readme, "`m ≤ " + std::to_string(last_by_coq[true]) + "`, for nine or"));
}

BOOST_AUTO_TEST_CASE(the_published_special_systems_of_the_plane_are_the_classical_ones) {
  const Json report = run("hirz report \"$SOURCE\"/data/plane --json", 0).json();
  BOOST_TEST(report["verified"] == true);
  for (const Json& job : report["runs"]) {
    const int m = job["m"];
    std::size_t classical = 0;
    for (int cell = 0; cell < 30 * m; ++cell)
      classical += classically_special(cell / 10, m, cell % 10) ? 1 : 0;
    BOOST_TEST(job["special"].size() == classical);
    for (const Json& special : job["special"])
      BOOST_TEST(classically_special(special["b"], m, special["r"]));
  }
}

// A verification writes beside its certificate, so it gets copies.
BOOST_AUTO_TEST_CASE(the_small_ones_verify_in_full_and_large_ones_by_sample) {
  run(R"(mkdir small large && cp -r "$SOURCE"/data/{certificates/m0?,certificates/m1[0-2],plane/m0[0-2]?,plane/m043} small && )"
      R"(cp -r "$SOURCE"/data/{certificates/m{17,20,24},mixed/m16} large)",
      0);
  BOOST_TEST(run("hirz verify small | grep -c ^VERIFIED", 0).out == "40\n");
  BOOST_TEST(
      run("hirz verify large --sample 20 --sample-sets 3 | grep -c '^SAMPLE PASSED'", 0).out ==
      "4\n");
}

BOOST_AUTO_TEST_CASE(the_published_certificates_are_what_prove_writes) {
  for (const Theorem& theorem :
       std::array<Theorem, 3>{SurfaceTheorem{9}, PlaneTheorem{9}, MixedTheorem{16}})
    BOOST_TEST(exists(source_path("data") / theorem.place_in_data() / "certificate.json"));
  run("hirz prove 9 --out d && diff -I '^\"program' -I 'prime\":' d/certificate.json "
      "\"$SOURCE\"/data/certificates/m09",
      0);
  run("hirz prove 20 --plane --out p && diff -I '^\"program' -I 'prime\":' p/certificate.json "
      "\"$SOURCE\"/data/plane/m020",
      0);
  const Json counts = run("hirz prove 10 --mixed --json", 0).json()["counts"];
  const Json published = Json::parse(read(source_path("data/mixed/m16/certificate.json")));
  for (std::size_t i = 0; i < counts.size(); ++i) BOOST_TEST(counts[i] == published["counts"][i]);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace hirz::test
