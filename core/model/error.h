#pragma once

#include <stdexcept>
#include <string>

namespace dashpot {

/// Input that cannot be used. what() reads "place: cause".
class InputError : public std::runtime_error {
public:
    /// `place` is for people ("story 3", "kobe.at2, line 12"). `field` is the project key at fault ("mass",
    /// "increment"), where there is one, so that an editor can mark the entry.
    InputError(std::string place, std::string cause, std::string field = {});

    [[nodiscard]] const std::string& place() const { return m_place; }
    [[nodiscard]] const std::string& cause() const { return m_cause; }
    [[nodiscard]] const std::string& field() const { return m_field; }

    /// The same error, seen from further out: within("a.json") turns "story 3" into "a.json, story 3".
    [[nodiscard]] InputError within(const std::string& outerPlace) const;

private:
    std::string m_place;
    std::string m_cause;
    std::string m_field;
};

/// Each throws InputError unless `value` is finite and in range. The cause names the field and the value.
void requirePositive(double value, const std::string& place, const std::string& field);
void requireNonNegative(double value, const std::string& place, const std::string& field);
void requireBetween(double value, double least, double most, const std::string& place, const std::string& field);

} // namespace dashpot
