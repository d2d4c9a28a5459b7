#pragma once

#include <cstddef>
#include <functional>

namespace dashpot {

/// Calls body(0) to body(count - 1), each once, spread over the cores, and returns when all have ended.
///
/// The caller works too, so it may be called from several threads at once and from inside a body. Results do not
/// depend on the number of threads as long as body(i) writes only what belongs to i. Once a body throws, no more are
/// started, and the exception of the lowest index is thrown here.
void parallelFor(std::size_t count, const std::function<void(std::size_t)>& body);

/// The most threads that one parallelFor begun on this thread uses: the cores, unless a ThreadLimit is in force.
[[nodiscard]] std::size_t threadCount();

/// While it lives, a parallelFor begun on this thread, or nested in one, uses at most `threads` threads.
class ThreadLimit {
public:
    explicit ThreadLimit(std::size_t threads);
    ~ThreadLimit();
    ThreadLimit(const ThreadLimit&) = delete;
    ThreadLimit& operator=(const ThreadLimit&) = delete;

private:
    std::size_t m_previous;
};

} // namespace dashpot
