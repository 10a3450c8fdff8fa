// Turns the value of a task into bytes and back, with Boost.Serialization.
#pragma once

#include <boost/archive/binary_iarchive.hpp>
#include <boost/archive/binary_oarchive.hpp>
#include <boost/serialization/string.hpp>
#include <boost/serialization/vector.hpp>
#include <sstream>
#include <string>

namespace hirz {

inline constexpr unsigned archive_flags = boost::archive::no_header | boost::archive::no_codecvt;

template <class Value>
std::string encode(const Value& value) {
  std::stringbuf bytes;
  boost::archive::binary_oarchive(bytes, archive_flags) << value;
  return std::move(bytes).str();
}

template <class Value>
Value decode(std::string payload) {
  std::stringbuf bytes(std::move(payload));
  Value value;
  boost::archive::binary_iarchive(bytes, archive_flags) >> value;
  return value;
}

}  // namespace hirz
