#include "core/io/spectra/stated_damping.h"

#include "core/io/text/pattern.h"
#include "core/io/text/typed_number.h"

#include <algorithm>

namespace dashpot {
namespace {

std::optional<double> asDampingRatio(const std::string& number, bool percent) {
    const double value = parseNumber(number).value_or(-1);
    const double ratio = percent || value >= 1 ? value / 100 : value;
    return ratio >= 0 && ratio <= 0.5 ? std::optional(ratio) : std::nullopt;
}

} // namespace

std::optional<double> statedDamping(const std::string& text, bool isHeading) {
    for (
        const char* pattern :
        {R"(NUMBER *(%)[ -]*(?:of critical|damp(?!er)|減衰|阻尼))",
         R"((?:(?<!instrumental_)damp(?!er)[a-z]*(?:[ _]ratio)?|減衰(?:定数|比)?|阻尼比?|(?<![a-z])(?:xi|zeta|ξ|ζ) *=))"
         R"((?: *\(%\))?[ \t:=,;_]*NUMBER *(%|pct)?)",
         // An h may be a height, so it counts only as a percentage or a fraction.
         R"((?<![a-z])h *= *(?=[\d.]+ *(?:%|pct)|0?\.\d+(?![\d.]| *(?:[cmk]?m|ft|in)\b))NUMBER *(%|pct)?)"})
        if (const Captures found = firstMatch(text, pattern); !found.empty())
            return asDampingRatio(found[1], found[0].find('%') != std::string::npos || !found[2].empty());
    if (!isHeading ||
        hasMatch(text, R"(centile|fractile|quantile|year|yr|prob|exceed|\bpo?e\b|超過|超越|% *(?:in|/) *\d)"))
        return std::nullopt;
    if (const Captures found = firstMatch(text, R"((?<![\d.])NUMBER *%(?!g))"); !found.empty())
        return asDampingRatio(found[1], true);
    const Captures found = firstMatch(text, R"(^h?(0?\.\d+)$)");
    return found.empty() ? std::nullopt : asDampingRatio(found[1], false);
}

bool headsFractiles(const std::vector<std::string>& headings) {
    const auto anyHas = [&](const std::string& percent) {
        return std::any_of(headings.begin(), headings.end(), [&](const std::string& heading) {
            return hasMatch(heading, R"((?<![\d.])(?:)" + percent + R"()(?:\.\d+)? *%)");
        });
    };
    return anyHas("16|50") && anyHas(R"([6-9]\d)");
}

bool mayNotBeDamping(const std::string& heading, const std::string& header) {
    const bool saysHeadingsAreDampings = hasMatch(header, "damp|減衰|阻尼") && !statedDamping(header, false);
    if (statedDamping(heading, false) || saysHeadingsAreDampings || !hasMatch(heading, R"(\d *%)"))
        return false;
    const char* const usualWords =
        R"((?<![a-z])(?:p?s[avd]?e?|t|h|at|pseudo|spec[a-z]*|resp[a-z]*|acc[a-z]*|vel[a-z]*|disp[a-z]*|)"
        R"(g|gal|[cm]?m|in|ft|sec)(?![a-z]))";
    return hasMatch(withMatchesReplaced(heading, usualWords, ""), "[a-z]");
}

} // namespace dashpot
