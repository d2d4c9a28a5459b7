#include "core/model/text.h"

#include <fmt/format.h>

#include <atomic>

namespace dashpot {
namespace {

std::atomic<PatternTranslator> patternTranslator = nullptr;

} // namespace

void setPatternTranslator(PatternTranslator translator) {
    patternTranslator = translator;
}

std::string formatSentence(std::string_view pattern, fmt::format_args args) {
    const PatternTranslator translate = patternTranslator;
    const std::string translation = translate ? translate(pattern) : std::string();
    try {
        return fmt::vformat(translation.empty() ? pattern : translation, args);
    } catch (const fmt::format_error&) {
        return fmt::vformat(pattern, args); // A fault in a translation must not cost the message.
    }
}

} // namespace dashpot
