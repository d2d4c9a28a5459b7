#include "app/cli/progress.h"

#include "core/platform/terminal.h"

#include <fmt/core.h>

#include <algorithm>
#include <atomic>
#include <chrono>
#include <condition_variable>
#include <cstdio>
#include <mutex>

namespace dashpot::cli {
namespace {

std::atomic<double> reportedShare = 0;
std::mutex noteMutex;
std::string reportedNote;

std::string noteSuffix() {
    const std::lock_guard lock(noteMutex);
    return reportedNote.empty() ? "" : ", " + reportedNote;
}

void showProgressUntil(const std::stop_token& stop, const std::string& command) {
    using namespace std::chrono_literals;
    const auto start = std::chrono::steady_clock::now();
    std::mutex mutex;
    std::unique_lock lock(mutex);
    std::condition_variable_any timer;
    std::size_t width = 0;
    for (auto pause = 1000ms; !timer.wait_for(lock, stop, pause, [&] { return stop.stop_requested(); });
         pause = 250ms) {
        const auto seconds = (std::chrono::steady_clock::now() - start) / 1s;
        const double share = reportedShare;
        const std::string line = share > 0
                                     ? fmt::format("{}: {:.0f}%, {} s", command, 100 * share, seconds) + noteSuffix()
                                     : fmt::format("{}: {} s", command, seconds);
        width = std::max(width, line.size());
        std::fputs(fmt::format("\r{:<{}}", line, width).c_str(), stderr);
    }
    if (width > 0)
        std::fputs(fmt::format("\r{:<{}}\r", "", width).c_str(), stderr);
}

} // namespace

Task commandTask() {
    return {{}, [](double share) { reportedShare = std::clamp(share, 0.0, 1.0); }};
}

void noteProgress(const std::string& note) {
    const std::lock_guard lock(noteMutex);
    reportedNote = note;
}

ProgressLine::ProgressLine(const std::string& command) {
    reportedShare = 0;
    if (errorsGoToTerminal())
        m_ticker = std::jthread([command](const std::stop_token& stop) { showProgressUntil(stop, command); });
}

} // namespace dashpot::cli
