// A mark for functions whose plain loops should use the widest vectors that the processor has.
#pragma once

// Lets GCC compile a function's plain loops once for each width of vector, and pick one at start.
#if defined(__x86_64__) && defined(__GLIBC__) && __GNUC__ >= 12 && !defined(__SANITIZE_ADDRESS__)
#define HIRZ_WIDE_LOOPS \
  __attribute__((target_clones("arch=x86-64-v4", "arch=x86-64-v3", "default")))
#else
#define HIRZ_WIDE_LOOPS
#endif
