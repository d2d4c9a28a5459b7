#include "core/io/records/header_facts.h"

#include "core/io/text/heading_words.h"
#include "core/io/text/pattern.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace dashpot {
namespace {

/// Between a label and its number: a unit in brackets, and a sign or word of equality.
const char* const afterLabel = R"( *(?:[(\[][^)\]\n]{0,12}[)\]])?(?:[ \t:=,;]|of|is|为|為|は)*)";

std::optional<double> labelledStep(const std::string& header) {
    const Captures step = firstMatch(
        header,
        std::string(R"((?:(?<![a-z])(?:dt|spacing|delta[ _]?t|time[ _]?(?:step|increment|interval)|step|interval|)"
                    R"(sampl(?:e|ing)[ _](?:period|time))|δt|时间间隔|间隔|步长|時間刻み|刻み(?:時間|幅)?|間隔))") +
            afterLabel + R"(NUMBER *(ms|hz|/)?)");
    if (const auto value = step.empty() ? std::nullopt : parseNumber(step[1]); value && step[2] != "/") {
        if (step[2] == "hz")
            return 1 / *value;
        return *value * secondsPerUnit(step[0]);
    }
    const Captures rate =
        firstMatch(header, std::string(R"((?:sampl(?:e|ing)[ _]?(?:rate|freq(?:uency)?)|samples per second|)"
                                       R"(サンプリング周波数|采样(?:频率|率)))") +
                               afterLabel + "NUMBER(?: *(?:k?hz|m?s|m?sec[a-z]*|m[a-z]*sec[a-z]*)\\b)?");
    if (const auto value = rate.empty() ? std::nullopt : parseNumber(rate[1])) {
        if (hasMatch(rate[0],
                     R"((?<![a-z/]|per )(?:m|μ|u|milli|micro)?s(?:ec[a-z]*)?(?![a-z^-]))")) // A step by another name.
            return *value * secondsPerUnit(rate[0]);
        if (const double hertz = *value * hertzPerUnit(rate[0]); hertz >= 1)
            return 1 / hertz;
    }
    return statedNumber(header, R"((?<![\d.])NUMBER *s(?:ec(?:onds?)?)?\.? (?:intervals?|steps?)\b)");
}

/// As in a file that has been resampled, where it is not plain which step is that of the values.
bool namesSeveralSteps(const std::string& header) {
    std::set<double> steps;
    for (const Captures& line : allMatches(header, "^.+$"))
        if (const std::optional<double> step = labelledStep(line[0]))
            steps.insert(*step);
    return (steps.size() > 1 && *steps.rbegin() > 1.01 * *steps.begin()) ||
           hasMatch(header, "resampl|downsampl|decimat");
}

std::optional<double> labelledCount(const std::string& header) {
    if (const auto count = statedNumber(
            header,
            std::string(
                R"((?:(?<![a-z])(?:npts|ndata|(?:data|n)(?= *=)|n(?:umber|o\.?) of (?:data points|points|data|samples|values)))"
                R"(|点数|データ(?:個)?数))") +
                afterLabel + R"((\d++)(?![.]\d))"))
        return count;
    return statedNumber(header, R"((?<![\d.,])(\d{2,}+) +(?:data )?(?:points|samples)\b(?! *(?:per|/|a )))");
}

std::optional<StatedPeak> labelledPeak(const std::string& header) {
    const std::string pattern = std::string(R"((?:(?<![a-z])(?:pga|amax|(?:peak|max(?:imum|\.)?)(?: ground)?)"
                                            R"((?: acc[a-z]*\.?| value)?)|峰值(?:加速度)?|最大(?:加速度|値)))") +
                                afterLabel + "NUMBER *([a-z][a-z/^2]*)?";
    std::optional<StatedPeak> peak = statedPeak(header, pattern);
    if (peak) {
        const std::vector<UnitMention> units = unitsMentioned(firstMatch(header, pattern)[0]);
        if (!units.empty())
            peak->unit = units.back().unit;
    }
    return peak;
}

/// As in "converted from gal", where a unit on that line need not be the values'.
bool speaksOfConversion(const std::string& line) {
    return hasMatch(
        line, R"(\bscale by\b|\bfactor of\b|conversion|)"
              R"(\bto (?:get|obtain|give|convert)\b|\bconverted from\b|normali[sz]ed|\boriginal(?:ly| in| units?)\b|)"
              R"(換算|换算|基準化|正規化|归一化)");
}

/// A note that leaves the values to be multiplied, or says that they were, puts every unit in doubt.
bool namesFactor(const std::string& header) {
    return hasMatch(header, R"((?:multipl(?:y|ied)|divided?)\b[^\d\n]{0,30}\bby\b|乗じ|掛け|で割|で除|乘以|除以)");
}

/// The one unit that the header names, other than those of quoted values. A length or a velocity counts only on a line
/// that speaks of the unit or of that quantity, since depths and wave speeds have them too.
std::optional<MotionUnit> onlyUnit(const std::string& header) {
    std::optional<MotionUnit> only;
    for (const Captures& line : allMatches(header, "^.+$")) {
        const std::string text =
            withMatchesReplaced(withMatchesReplaced(line[0], R"(\bconverted from\b.*?\b(?:in)?to\b)", "in"),
                                R"((?:pg[avd]|peak|max|最大|峰值|(?<![a-z])(?:a_?(?:gr?|0)|epa|s[dm]?[s1])(?![a-z\d])))"
                                R"([^\d,;()\[\]]{0,20}[(\[][^)\]]*[)\]][ \t:=,]*[-+]?\.?\d)",
                                "");
        if (speaksOfConversion(text))
            continue;
        for (const UnitMention& mention : unitsMentioned(text)) {
            const MotionUnit& unit = mention.unit;
            const bool ofValues = unit.quantity == MotionQuantity::Acceleration || hasMatch(text, "unit|单位|単位") ||
                                  (statedQuantity(text) == unit.quantity && !hasMatch(text, "shear|wave|vs30"));
            if (!mention.value.empty() || !ofValues)
                continue;
            if (only && (only->toSi != unit.toSi || only->quantity != unit.quantity))
                return std::nullopt;
            only = only.value_or(unit);
        }
    }
    return only;
}

bool isUsualStep(double value) {
    const double rate = 1 / value;
    return value >= 0.0005 && value <= 0.05 && std::abs(rate - std::round(rate)) < 1e-6;
}

/// Takes what labels have not given from the bare numbers on lines that hold a format, a usual step or nothing else.
void addBareNumbers(const std::string& header, std::size_t samples, HeaderFacts& facts) {
    std::set<double> steps;
    std::vector<double> counts;
    std::vector<std::string> others;
    for (const Captures& line : allMatches(header, "^.+$")) {
        const std::vector<Captures> numbers = allMatches(line[0], R"((?<![^\s,;$#])(?<![=:] )NUMBER(?![^\s,;(]))");
        const bool hasStep = std::any_of(numbers.begin(), numbers.end(), [](const Captures& number) {
            return isUsualStep(parseNumber(number[1]).value_or(0));
        });
        const bool onlyNumbers = !hasMatch(line[0], R"([^-+.,;\s\de])");
        if (!onlyNumbers && !statedFormat(line[0]) && !(hasStep && numbers.size() > 1 && !hasMatch(line[0], "[=:]")))
            continue;
        for (const Captures& number : numbers) {
            const double value = parseNumber(number[1]).value_or(0);
            if (isUsualStep(value))
                steps.insert(value);
            else if (number[1].find_first_of(".e") != std::string::npos)
                others.push_back(number[1]);
            else if (value >= 10)
                counts.push_back(value);
        }
    }
    RawChannel& stated = facts.stated;
    const auto size = static_cast<double>(samples);
    if (counts.size() > 1) // The year in a title.
        std::erase_if(counts,
                      [&](double count) { return count != size && count > 1920 && count < 2040 && count != 2000; });
    const auto nearest = std::min_element(counts.begin(), counts.end(),
                                          [&](double a, double b) { return std::abs(a - size) < std::abs(b - size); });
    if (!stated.count && nearest != counts.end() && (steps.size() == 1 || *nearest == size))
        stated.count = *nearest;
    if (steps.size() != 1)
        return;
    facts.stepUnlabelled = !stated.dt;
    stated.dt = stated.dt.value_or(*steps.begin());
    std::erase_if(others, [&](const std::string& number) { // The duration.
        return std::abs(parseNumber(number).value_or(0) - size * *steps.begin()) < 1.5 * *steps.begin();
    });
    if (!stated.peak && others.size() == 1)
        stated.peak = statedPeak(others[0], "NUMBER");
}

} // namespace

HeaderFacts readHeaderFacts(const std::string& header, std::size_t samples) {
    HeaderFacts facts;
    facts.format = statedFormat(header);
    facts.named =
        hasMatch(header, R"((?<![a-z])acc(?:el|\b)|加速度)") ? MotionQuantity::Acceleration : statedQuantity(header);
    if (!namesFactor(header))
        facts.stated.unit = onlyUnit(header);
    facts.stated.dt = labelledStep(header);
    facts.stated.count = labelledCount(header);
    facts.stated.peak = labelledPeak(header);
    addBareNumbers(header, samples, facts);
    if (namesSeveralSteps(header))
        facts.stated.dt.reset();
    facts.scaleFactor =
        statedNumber(header, std::string("(?:scal(?:e|ing)[ _]?factor|multiplier|倍率)") + afterLabel + "NUMBER");
    return facts;
}

} // namespace dashpot
