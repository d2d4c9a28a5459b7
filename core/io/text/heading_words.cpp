#include "core/io/text/heading_words.h"

#include "core/io/text/pattern.h"

#include <numbers>

namespace dashpot {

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

bool namesSum(std::string_view label) {
    return hasMatch(label, "^(?:totals?|sum|σ|∑|合計|総計|計|合计|总计):?$");
}

} // namespace dashpot
