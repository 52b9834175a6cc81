#include "vector/kernels.h"

const dc_kernels *dc_choose_kernels(dc_vector_path path)
{
    bool any = path == DC_VECTOR_AUTO;
#if defined(DC_HAS_X86_VECTORS)
    if ((any || path == DC_VECTOR_AVX2) && __builtin_cpu_supports("avx2"))
        return &dc_avx2_kernels;
    if ((any || path == DC_VECTOR_SSSE3) && __builtin_cpu_supports("ssse3"))
        return &dc_ssse3_kernels;
#elif defined(DC_HAS_NEON)
    if (any || path == DC_VECTOR_NEON)
        return &dc_neon_kernels;
#else
    (void)any;
#endif
    return &dc_portable_kernels;
}
