#include "support/mathematics.hpp"

namespace hirz::test {
BOOST_AUTO_TEST_SUITE(verify_rejection)

const Json& honest(Plan plan = Plan::periodic) {
  static const Json periodic = Json::parse(certificate_text(prove({SurfaceTheorem{4}, 1})));
  static const Json paper = Json::parse(certificate_text(prove(by_paper(4))));
  return plan == Plan::paper ? paper : periodic;
}

using Tamper = std::function<void(Json&)>;

void require_rejection_of(Json json, const std::string& cause, const Tamper& tamper) {
  tamper(json);
  const std::string complaint = complaint_about(json.dump());
  BOOST_TEST(contains(complaint, cause), "wanted '" << cause << "', got: " << complaint);
}

void require_rejection(const std::string& cause, const Tamper& tamper) {
  for (const Plan plan : {Plan::periodic, Plan::paper})
    require_rejection_of(honest(plan), cause, tamper);
}

Json& window_of(Json& json, int n) {
  return *std::find_if(json["claims"].begin(), json["claims"].end(),
                       [&](const Json& claim) { return claim["n"] == n && claim["period"] != 0; });
}

Json& family_named(Json& json, const std::string& name) {
  return *std::find_if(json["families"].begin(), json["families"].end(),
                       [&](const Json& family) { return family["name"] == name; });
}

BOOST_AUTO_TEST_CASE(the_honest_certificate_passes) {
  for (const Plan plan : {Plan::periodic, Plan::paper}) {
    BOOST_TEST(complaint_about(honest(plan).dump()) == "no error");
    BOOST_TEST(complaint_about(honest(plan).dump(), {5, 2, 1, {}}) == "no error");
  }
}

// For m = 4, c is 10.
BOOST_AUTO_TEST_CASE(the_conditions_of_the_period_and_the_core) {
  const auto reject = [](int n, const std::string& cause, const Json& change) {
    require_rejection_of(honest(), cause, [&](Json& json) { window_of(json, n).update(change); });
  };
  Json json = honest();
  const Json b = window_of(json, 1)["b"];
  reject(2, "is not a multiple of c = 10", {{"period", 15}, {"b", {8, 99}}});
  reject(3, "is not a multiple of 2c = 20", {{"period", 10}});
  reject(0, "H = 10 is not above B = 10",
         {{"period", 10}, {"b", {10, 99}}, {"a_min", Json::array()}});
  reject(1, "window is too short", {{"b", {b[0], b[1].get<int>() - 1}}});
  reject(1, "uncovered", {{"period", 0}});
  reject(1, "the set is not good", {{"core", {8, 1}}});
  reject(0, "the set is not good", {{"core", {6, 1}}});
  reject(12, "the set is not good", {{"core", {6, 1}}});
  reject(5, "longer than the step", {{"core", {6, 6}}});
  reject(5, "core must end", {{"core", {30, 1}}});
  reject(12, "core is too long for a = 0", {{"core", {6, 12}}});
  reject(12, "needs n > 0, the step c", {{"n_step", 1}});
  reject(12, "leaves F_22 uncovered", {{"n_step", 0}});
  for (const int n : {0, 1, 7, 20}) {
    require_rejection_of(honest(), fmt::format("leaves F_{} uncovered", n), [&](Json& edited) {
      for (const char* list : {"claims", "finite", "special"}) {
        Json& entries = edited[list];
        entries.erase(std::remove_if(entries.begin(), entries.end(),
                                     [&](const Json& entry) { return entry["n"] == n; }),
                      entries.end());
      }
    });
  }
}

BOOST_AUTO_TEST_CASE(the_plane_and_the_surfaces_cannot_stand_for_each_other) {
  const Json plane = Json::parse(certificate_text(prove({PlaneTheorem{5}, 1})));
  BOOST_TEST(complaint_about(plane.dump()) == "no error");
  require_rejection_of(plane, "outside the theorem", [](Json& json) { json["plane"] = false; });
  require_rejection_of(honest(), "for the plane has n = 1",
                       [](Json& json) { json["plane"] = true; });
  require_rejection_of(plane, "the set is not good", [](Json& json) {
    json["claims"][0]["core"] = {9, 1};
  });
  for (const char* list : {"claims", "finite", "special"}) {
    for (std::size_t i = 0; i < plane[list].size(); ++i)
      require_rejection_of(plane, list[0] == 's' ? "not listed" : "uncovered",
                           [&](Json& json) { json[list].erase(i); });
  }
}

BOOST_AUTO_TEST_CASE(every_entry_is_needed) {
  for (const Plan plan : {Plan::periodic, Plan::paper}) {
    for (const char* list : {plan == Plan::paper ? "families" : "claims", "finite", "special"}) {
      for (std::size_t i = 0; i < honest(plan)[list].size(); ++i) {
        require_rejection_of(honest(plan), list[0] == 's' ? "not listed as special" : "uncovered",
                             [&](Json& json) { json[list].erase(i); });
      }
    }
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
  require_rejection_of(honest(Plan::paper), "setbign:4: the set is not good",
                       replace("setbign", {4}, {0, 0}));
  require_rejection_of(honest(Plan::paper), "setbignb:10,6: the set is not good",
                       replace("setbignb", {10, 6}, {0, 0}));
  require_rejection_of(honest(Plan::paper), "setpb:9: the set is not good",
                       replace("setpb", {9}, {0, 0}));
  require_rejection_of(honest(Plan::paper), "the set is not good",
                       replace("setbignb", {20, 6}, {16, 0}));
  require_rejection_of(honest(Plan::paper), "longer than its core",
                       replace("setbign", {16}, {9, 9}));
  require_rejection_of(honest(Plan::paper), "in their range", replace("setbign", {3}, {0, 0}));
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
  require_rejection("but its witness gives", invent(2, 2, 21));
  require_rejection("the cut shows", invent(0, 1, 17));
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
  Certificate certificate = prove({SurfaceTheorem{5}, 1});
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
  require_rejection("unknown format version 5", [](Json& json) { json["version"] = 5; });
  require_rejection("version 3 has the mixed theorem", [](Json& json) { json["version"] = 3; });
  require_rejection("its format is", [](Json& json) { json["format"] = "hirz-certificate-part"; });
  require_rejection("whole number", [](Json& json) { json["m"] = 4.5; });
  require_rejection("not a list", [](Json& json) { json["special"] = nullptr; });
  BOOST_TEST(contains(complaint_about("{\"\\u006d\":5," + text.substr(1)), "\"m\" is given twice"));
  BOOST_TEST(contains(complaint_about(text + '\0' + "more"), "zero byte"));
  BOOST_TEST(contains(complaint_about(std::string(100000, '[')), "nested too deeply"));
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace hirz::test
