#pragma once

#if defined(__SSE2__) || defined(_M_X64)
#include <xmmintrin.h>
#endif

namespace dashpot::engine {

/// While it lives, this thread rounds results below 1e-308 to 0. A motion that dies out reaches them, and x86
/// processors take a hundred times longer over each.
class FlushDenormals {
public:
    FlushDenormals(const FlushDenormals&) = delete;
    FlushDenormals& operator=(const FlushDenormals&) = delete;
#if defined(__SSE2__) || defined(_M_X64)
    FlushDenormals() {
        _MM_SET_FLUSH_ZERO_MODE(_MM_FLUSH_ZERO_ON);
    }
    ~FlushDenormals() {
        _MM_SET_FLUSH_ZERO_MODE(m_before);
    }

private:
    unsigned m_before = _MM_GET_FLUSH_ZERO_MODE();
#else
    FlushDenormals() {}
#endif
};

} // namespace dashpot::engine
