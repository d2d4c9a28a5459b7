#pragma once

#include "core/io/text/motion_unit.h"
#include "core/io/text/typed_number.h"
#include "core/model/imported_file.h"

namespace dashpot {

/// What the user said about a file. Each accessor gives nothing for an absent key, and throws InputError, with the key
/// as its field, for a value of the wrong kind.
class FileOptions {
public:
    FileOptions(std::string place, Parameters options) : m_place(std::move(place)), m_options(std::move(options)) {}

    [[nodiscard]] std::string text(const std::string& key) const;
    [[nodiscard]] std::string choice(const std::string& key, const std::vector<std::string>& choices) const;
    [[nodiscard]] std::optional<double> number(const std::string& key, double least, double most) const;
    [[nodiscard]] std::optional<std::size_t> wholeNumber(const std::string& key, std::size_t least,
                                                         std::size_t most) const;
    [[nodiscard]] std::optional<MotionUnit> unit() const;
    [[nodiscard]] std::optional<DecimalMark> decimal() const;
    /// "channel", counted from 0.
    [[nodiscard]] std::optional<std::size_t> channel(std::size_t channels) const;

private:
    std::string m_place;
    Parameters m_options;
};

} // namespace dashpot
