#pragma once

#include "core/model/error.h"

#include <vector>

namespace dashpot {

/// A file that cannot be read until the user says something that it does not. field() is the key of the option that
/// settles it, and what() names that key. The window asks question() instead.
class MissingAnswer : public InputError {
public:
    /// `question` says what is unknown. With no `choices`, the answer is a number.
    MissingAnswer(const std::string& place, std::string question, const std::string& option,
                  std::vector<std::string> choices = {});

    [[nodiscard]] const std::string& question() const { return m_question; }
    [[nodiscard]] const std::vector<std::string>& choices() const { return m_choices; }

    /// The same error for a command that has this option, spelled "--skip-lines" for the key "skip_lines".
    [[nodiscard]] InputError onCommandLine() const;

private:
    std::string m_question;
    std::vector<std::string> m_choices;
};

} // namespace dashpot
