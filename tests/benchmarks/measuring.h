#pragma once

#include <fmt/core.h>

#include <chrono>
#include <ctime>
#include <fstream>
#include <string>

namespace dashpot::test {

/// Runs from its construction.
class Stopwatch {
public:
    [[nodiscard]] double wallSeconds() const {
        return std::chrono::duration<double>(std::chrono::steady_clock::now() - m_wall).count();
    }
    /// Of all threads together.
    [[nodiscard]] double cpuSeconds() const { return static_cast<double>(std::clock() - m_cpu) / CLOCKS_PER_SEC; }

private:
    std::chrono::steady_clock::time_point m_wall = std::chrono::steady_clock::now();
    std::clock_t m_cpu = std::clock();
};

/// The process's peak resident memory so far. 0 where the system has no /proc.
[[nodiscard]] inline double peakMegabytes() {
    std::ifstream status("/proc/self/status");
    for (std::string line; std::getline(status, line);)
        if (line.starts_with("VmHWM:"))
            return std::stod(line.substr(6)) / 1024;
    return 0;
}

[[nodiscard]] inline std::string peakMemoryText() {
    const double megabytes = peakMegabytes();
    return megabytes > 0 ? fmt::format("{:.0f} MB", megabytes) : "unknown";
}

} // namespace dashpot::test
