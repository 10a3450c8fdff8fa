// The hash by which records name a certificate.
#pragma once

#include <string>
#include <string_view>

namespace hirz {

// In hexadecimal, as sha256sum prints it (FIPS 180-4). None of our libraries offers it.
std::string sha256(std::string_view bytes);

}  // namespace hirz
