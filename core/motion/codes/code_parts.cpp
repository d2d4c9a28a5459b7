#include "core/motion/codes/code_parts.h"

#include "core/model/text.h"

namespace dashpot {

CodeParameter choiceParameter(std::string key, std::string label, std::string help,
                              std::vector<CodeParameter::Choice> choices, Parameter defaultValue) {
    return {.key = std::move(key),
            .label = std::move(label),
            .help = std::move(help),
            .kind = CodeParameter::Kind::Choice,
            .choices = std::move(choices),
            .defaultValue = std::move(defaultValue)};
}

CodeParameter numberParameter(std::string key, std::string label, std::string help, double least, double most,
                              std::string unit, std::optional<double> defaultValue) {
    return {.key = std::move(key),
            .label = std::move(label),
            .help = std::move(help),
            .least = least,
            .most = most,
            .unit = std::move(unit),
            .defaultValue = defaultValue,
            .required = defaultValue.has_value()};
}

CodeParameter notRequired(CodeParameter parameter) {
    parameter.required = false;
    return parameter;
}

CodeParameter onlyWhen(std::string key, Parameter value, CodeParameter parameter) {
    parameter.onlyWhen = {std::move(key), std::move(value)};
    return parameter;
}

std::string parameterText(const Parameter& value) {
    if (const auto* text = std::get_if<std::string>(&value))
        return *text;
    if (const auto* number = std::get_if<double>(&value))
        return fmt::format("{}", *number);
    return sentence("a list");
}

double numberOr(const Parameters& values, const std::string& key, double fallback) {
    const auto found = values.find(key);
    return found == values.end() ? fallback : std::get<double>(found->second);
}

DampingShape alwaysConvexAndFalling(double /*hFrom*/, double /*hTo*/) {
    return {true, true};
}

CodeSpectrum spectrumShapedLike(const DampingCorrection& correction) {
    CodeSpectrum spectrum;
    spectrum.shape = [shape = correction.shape](double, double hFrom, double hTo) { return shape(hFrom, hTo); };
    spectrum.dampingRule = correction.rule;
    return spectrum;
}

} // namespace dashpot
