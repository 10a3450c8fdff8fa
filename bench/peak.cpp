// The processor's peak: twelve independent chains of the kernel's own multiply-add.
#include "peers.hpp"

// Registers 0 to 11 hold the sums, 12 the product, 14 and 15 the factors.
#define HIRZ_PEAK_LOOP(step)                                                                   \
  asm volatile("vzeroall\n1:\n.irp i,0,1,2,3,4,5,6,7,8,9,10,11\n" step                         \
               "\n.endr\ndec %0\njnz 1b\nvzeroupper"                                           \
               : "+r"(left)                                                                    \
               :                                                                               \
               : "cc", "xmm0", "xmm1", "xmm2", "xmm3", "xmm4", "xmm5", "xmm6", "xmm7", "xmm8", \
                 "xmm9", "xmm10", "xmm11", "xmm12", "xmm13", "xmm14", "xmm15")

namespace hirz::bench {

double peak_rate([[maybe_unused]] std::string_view kernel) {
  double best = 0;
#if defined(__x86_64__)
  constexpr long rounds = 10'000'000;
  for (int run = 0; run < 10; ++run) {
    long left = rounds;
    const double start = thread_seconds();
    if (kernel == "avx512-vnni") HIRZ_PEAK_LOOP("vpdpwssd %%zmm14, %%zmm15, %%zmm\\i");
    if (kernel == "avx512")
      HIRZ_PEAK_LOOP("vpmaddwd %%zmm14, %%zmm15, %%zmm12\nvpaddd %%zmm12, %%zmm\\i, %%zmm\\i");
    if (kernel == "avx2")
      HIRZ_PEAK_LOOP("vpmaddwd %%ymm14, %%ymm15, %%ymm12\nvpaddd %%ymm12, %%ymm\\i, %%ymm\\i");
    best = std::max(best, static_cast<double>(rounds - left) * 12 * (kernel == "avx2" ? 16 : 32) /
                              (thread_seconds() - start));
  }
#endif
  return best;
}

}  // namespace hirz::bench
