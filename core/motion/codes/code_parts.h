#pragma once

#include "core/motion/design_code.h"

// What the files of the codes build their descriptions and curves from.
namespace dashpot {

[[nodiscard]] CodeParameter choiceParameter(std::string key, std::string label, std::string help,
                                            std::vector<CodeParameter::Choice> choices, Parameter defaultValue);

/// Without a default it may be left blank.
[[nodiscard]] CodeParameter numberParameter(std::string key, std::string label, std::string help, double least,
                                            double most, std::string unit, std::optional<double> defaultValue);

[[nodiscard]] CodeParameter notRequired(CodeParameter parameter);
[[nodiscard]] CodeParameter onlyWhen(std::string key, Parameter value, CodeParameter parameter);

/// A choice as text: the number 1 reads "1".
[[nodiscard]] std::string parameterText(const Parameter& value);
[[nodiscard]] double numberOr(const Parameters& values, const std::string& key, double fallback);

[[nodiscard]] inline DampedValue operator*(double factor, DampedValue damped) {
    return {factor * damped.value, factor * damped.slope};
}

[[nodiscard]] inline DampedValue operator+(double constant, DampedValue damped) {
    return {constant + damped.value, damped.slope};
}

/// The shape of a rule that is convex and never rises, at any damping.
[[nodiscard]] DampingShape alwaysConvexAndFalling(double hFrom, double hTo);

/// A spectrum whose dependence on damping has the correction's shape at every period.
[[nodiscard]] CodeSpectrum spectrumShapedLike(const DampingCorrection& correction);

} // namespace dashpot
