
#include "support/mathematics.hpp"
#include "verify/verifier.hpp"

namespace hirz::test {
BOOST_AUTO_TEST_SUITE(verify_rejection)

const Json& honest() {
  static const Json json = Json::parse(certificate_text(prove({4, 1})));
  return json;
}

std::string complaint_about(const std::string& text, const verify::Options& options = {}) {
  LocalScheduler scheduler(execute_task);
  return error_of(Exit::not_decided, [&] { verify::check_certificate(text, options, scheduler); });
}

void require_rejection(const std::string& cause, const std::function<void(Json&)>& tamper) {
  Json json = honest();
  tamper(json);
  const std::string complaint = complaint_about(json.dump());
  BOOST_TEST(contains(complaint, cause), "wanted '" << cause << "', got: " << complaint);
}

Json& family_named(Json& json, const std::string& name) {
  return *std::find_if(json["families"].begin(), json["families"].end(),
                       [&](const Json& family) { return family["name"] == name; });
}

BOOST_AUTO_TEST_CASE(the_honest_certificate_passes) {
  BOOST_TEST(complaint_about(honest().dump()) == "no error");
  BOOST_TEST(complaint_about(honest().dump(), {5, 2, 1}) == "no error");
}

BOOST_AUTO_TEST_CASE(every_entry_is_needed) {
  for (const char* list : {"families", "finite"}) {
    for (std::size_t i = 0; i < honest()[list].size(); ++i)
      require_rejection("uncovered", [&](Json& json) { json[list].erase(i); });
  }
  for (std::size_t i = 0; i < honest()["special"].size(); ++i) {
    require_rejection("not listed as special", [&](Json& json) { json["special"].erase(i); });
  }
  require_rejection("uncovered", [](Json& json) {
    json["finite"][0]["a_max"] = json["finite"][0]["a_max"].get<int>() - 1;
  });
}

BOOST_AUTO_TEST_CASE(a_lowered_bound_or_a_deeper_cut) {
  const auto replace = [](const std::string& name, const Json& parameters, const Json& cut) {
    return [=](Json& json) {
      family_named(json, name).update({{"parameters", parameters}, {"cut", cut}});
    };
  };
  require_rejection("setbign:4: the set is not good", replace("setbign", {4}, {0, 0}));
  require_rejection("setbignb:10,6: the set is not good", replace("setbignb", {10, 6}, {0, 0}));
  require_rejection("setpb:9: the set is not good", replace("setpb", {9}, {0, 0}));
  require_rejection("the set is not good", replace("setbignb", {20, 6}, {16, 0}));
  require_rejection("longer than its core", replace("setbign", {16}, {9, 9}));
  require_rejection("in their range", replace("setbign", {3}, {0, 0}));
}

BOOST_AUTO_TEST_CASE(false_special_systems) {
  const auto invent = [](int a, int r, int edim) {
    return [=](Json& json) {
      json["special"].push_back({{"n", 1},
                                 {"a", a},
                                 {"b", 6},
                                 {"r", r},
                                 {"edim", edim},
                                 {"dim", edim + 1},
                                 {"witness", {{"t", 0}, {"steps", ""}}}});
    };
  };
  require_rejection("but its witness gives", invent(0, 1, 17));
  require_rejection("not among the finite cases", invent(900, 1, 6317));
  require_rejection("listed twice",
                    [](Json& json) { json["special"].push_back(Json(json["special"][0])); });
  require_rejection("but its witness gives", [](Json& json) { json["special"][0]["dim"] = 1; });
  require_rejection("not above the expected one",
                    [](Json& json) { json["special"][0]["dim"] = -1; });
  require_rejection("expected dimension", [](Json& json) { json["special"][1]["edim"] = 6; });
  require_rejection("not allowed",
                    [](Json& json) { json["special"][0]["witness"]["steps"] = "50C"; });
}

BOOST_AUTO_TEST_CASE(a_dimension_lowered_to_a_weaker_witness) {
  Certificate certificate = prove({5, 1});
  // L(7;5^2) has dimension 8. Taking only one of its fixed lines shows 7.
  const auto found = std::ranges::find_if(certificate.special, [](const Finding& f) {
    return f.n == 1 && f.a == 0 && f.b == 7 && f.r == 2;
  });
  found->lower = found->upper = 7;
  found->t = 0;
  found->steps = "1C1L";
  BOOST_TEST(
      contains(complaint_about(certificate_text(certificate)), "its rank gives only dim <= 8"));
}

BOOST_AUTO_TEST_CASE(broken_files) {
  const std::string text = honest().dump();
  for (std::size_t length = 0; length < text.size(); length += 37)
    BOOST_TEST(contains(complaint_about(text.substr(0, length)), "truncated"));
  require_rejection("unknown format version 2", [](Json& json) { json["version"] = 2; });
  require_rejection("its format is", [](Json& json) { json["format"] = "hirz-certificate-part"; });
  require_rejection("whole number", [](Json& json) { json["m"] = 4.5; });
  require_rejection("not a list", [](Json& json) { json["special"] = nullptr; });
  BOOST_TEST(contains(complaint_about(std::string(100000, '[')), "nested too deeply"));
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace hirz::test
