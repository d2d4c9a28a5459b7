#pragma once

#include "core/io/records/record_format.h"

// What a heading, or a channel's name, says about the values under it.
namespace dashpot::detail {

enum class ColumnKind {
    Motion,      ///< Or not known to be anything else.
    OtherSignal, ///< A force, strain or voltage: no earthquake, but it may be a vibration test's input or output.
    Auxiliary    ///< A logger's counter, attitude, temperature and the like.
};
[[nodiscard]] ColumnKind columnKind(const std::string& heading);

/// The seconds per unit of a logger's time stamps, such as "timestamp_ms". Nothing for any other heading.
[[nodiscard]] std::optional<double> timeStampUnit(const std::string& heading);

/// Gives the channel the unit with a factor that a heading or header line states, as in "(×10 gal)". Where the factor
/// may apply to the values instead, as in "gal × 10", it leaves the unit to be asked for.
void applyUnitFactor(NumberText& text, const std::string& heading, RawChannel& channel);

[[nodiscard]] bool namesVerticalChannel(const std::string& name);
[[nodiscard]] bool namesVerticalFile(const std::string& name);

} // namespace dashpot::detail
