#define BOOST_TEST_MODULE hirz
#include <boost/test/unit_test.hpp>
