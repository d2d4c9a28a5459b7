#include "core/io/text/heading_words.h"

#include "core/io/text/pattern.h"
#include "core/io/text/typed_number.h"

#include <cmath>
#include <numbers>

namespace dashpot {
namespace {

// Folding turns 10³ into 103. Without a sign of multiplication, a number counts only just inside a unit's bracket.
const char* const multiplierPattern =
    R"((?:(?:(?<![a-z])x|×|\*) ?|(?<=[(\[])(?=[-+\d.,^e*]+[ *·]*(?:[cmk]?n|[cm]?m|kg|kips?|t|tf|g|gal)(?![a-z]))))"
    R"((?:10 ?(?:\^|\*\*) ?([-+]?\d{1,2})|1(?:\.0)?e([-+]?\d{1,2})|10(-[1-9]|[1-9])|(1(?:,000)+|10+|0\.0*1)))"
    R"((?![\d.,%])[*·]?|(?<![a-z])(?:in )?thousands?(?: of)?|[千万](?![克牛]))";

} // namespace

double secondsPerUnit(std::string_view heading) {
    for (const auto& [names, seconds] : {std::pair("ms(?:ecs?)?|millisec[a-z]*|ミリ秒|毫秒", 1e-3),
                                         {"(?:μ|u)s(?:ecs?)?|microsec[a-z]*", 1e-6},
                                         {"min(?:ute)?s?|(?<=[(\\[])分", 60.0},
                                         {"h(?:ou)?rs?|(?<=[(\\[])h(?=[)\\]])", 3600.0}})
        if (hasMatch(heading, std::string("(?<![a-z])(?:") + names + ")(?![a-z])"))
            return seconds;
    return 1;
}

double hertzPerUnit(std::string_view heading) {
    if (hasMatch(heading, R"(\bhz\b)"))
        return 1;
    if (hasMatch(heading, "khz"))
        return 1000;
    if (hasMatch(heading, R"(\b[cr]pm\b|/ ?min\b)"))
        return 1.0 / 60;
    return hasMatch(heading, R"(\brad|omega|ω|circular|angular|(?:円|角)振動数)") ? 0.5 / std::numbers::pi : 1;
}

bool namesMultiplier(std::string_view heading) {
    return hasMatch(heading, R"((?:x|×|\*) ?10|10 ?\^|1e[-+]?\d|1,?000|千|万)");
}

std::optional<double> statedMultiplier(std::string_view heading) {
    const std::vector<Captures> found = allMatches(heading, multiplierPattern);
    if (found.size() != 1)
        return std::nullopt;
    const std::string power = found[0][1] + found[0][2] + found[0][3];
    if (!power.empty())
        return std::pow(10.0, std::stoi(power));
    if (!found[0][4].empty())
        return parseNumber(found[0][4]);
    return found[0][0] == "万" ? 1e4 : 1e3;
}

std::string withoutMultiplier(std::string_view heading) {
    return withMatchesReplaced(withMatchesReplaced(heading, multiplierPattern, ""), R"([(\[] *[)\]])", "");
}

bool namesSum(std::string_view label) {
    return hasMatch(label, R"(^(?:(?:grand |sub[- ]?)?totals?|sums?|summe|averages?|avg|ave|std|stdev|mean|median|)"
                           R"(m(?:ax|in)(?:imum)?)(?![a-z\d_-])|^(?:σ|∑|計) ?w?:?$|\btotal:?$|)"
                           R"(^(?:[合総小总] *[計计和]|平 *均|最[大小]|全体)|合[計计]:?$)");
}

} // namespace dashpot
