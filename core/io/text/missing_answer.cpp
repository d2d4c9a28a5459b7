#include "core/io/text/missing_answer.h"

#include "core/model/text.h"

#include <fmt/ranges.h>

#include <algorithm>

namespace dashpot {
namespace {

std::string askingFor(const std::string& question, const std::string& option, const std::vector<std::string>& choices) {
    if (choices.empty())
        return sentence("{}. Give {}.", question, option);
    return sentence("{}. Give {} as one of: {}.", question, option, fmt::to_string(fmt::join(choices, ", ")));
}

} // namespace

MissingAnswer::MissingAnswer(const std::string& place, std::string question, const std::string& option,
                             std::vector<std::string> choices)
    : InputError(place, askingFor(question, '"' + option + '"', choices), option), m_question(std::move(question)),
      m_choices(std::move(choices)) {}

InputError MissingAnswer::onCommandLine() const {
    std::string option = "--" + field();
    std::replace(option.begin(), option.end(), '_', '-');
    return {place(), askingFor(m_question, option, m_choices), field()};
}

} // namespace dashpot
