// A certificate as JSON, in the versions 1 to 3 of docs/certificate.md. The verifier has a reader
// of its own.
#pragma once

#include <string>

#include "base/json_fwd.hpp"
#include "theorem/certificate.hpp"

namespace hirz {

// What it takes to finish a certificate, or to read it, for each byte of its text.
namespace certificate_costs {
inline constexpr double seconds_of_byte = 6e-8;
inline constexpr double memory_of_byte = 12;
}  // namespace certificate_costs

// The lists alone, as a task returns them and as --json prints them.
Json lists_to_json(const Certificate& certificate);
void add_lists_from_json(Certificate& certificate, const Json& json);

// Adds the entries of each text to the empty certificate, and sorts them.
Certificate certificate_of_lists(Certificate empty, const std::vector<std::string>& lists);

// One entry a line, so that the file can be read and compared.
std::string certificate_text(const Certificate& certificate);
Certificate certificate_from_json(const Json& json);

// From the two numbers that a stored file has for it.
Shard shard_of(const Json& index, const Json& count);

}  // namespace hirz
