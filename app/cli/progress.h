#pragma once

#include "core/model/task.h"

#include <string>
#include <thread>

namespace dashpot::cli {

/// The task to give to every long computation of a command. Its progress appears in the ProgressLine.
[[nodiscard]] Task commandTask();

/// Shown after the share done, such as the best answer so far.
void noteProgress(const std::string& note);

/// While it lives, a command that has run for a second shows its elapsed time and the share done on one line of
/// standard error, which is erased at the end. Nothing is written unless standard error is a terminal.
class ProgressLine {
public:
    explicit ProgressLine(const std::string& command);

private:
    std::jthread m_ticker;
};

} // namespace dashpot::cli
