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
    const std::vector<Captures> steps = allMatches(
        header,
        std::string(R"((?:(?<![a-z])(?:dt|spacing|delta[ _]?t|time[ _]?(?:step|increment|interval)|step|interval|)"
                    R"(sampl(?:e|ing)[ _](?:period|time))|δt|时间间隔|间隔|步长|時間刻み|刻み(?:時間|幅)?|間隔))") +
            afterLabel + R"(NUMBER *(ms|hz|/)?)");
    std::optional<double> found; // The first that can be a time step, which "peak at step 196" is not.
    for (const Captures& step : steps) {
        if (step[2] == "/" || (found && *found < 1))
            break;
        if (const auto value = parseNumber(step[1]))
            found = step[2] == "hz" ? 1 / *value : *value * secondsPerUnit(step[0]);
    }
    if (found)
        return found;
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
        if (const std::optional<double> step = labelledStep(line[0]); step && *step < 1)
            steps.insert(*step);
    return (steps.size() > 1 && *steps.rbegin() > 1.01 * *steps.begin()) ||
           hasMatch(header, "resampl|downsampl|decimat");
}

std::optional<double> labelledCount(const std::string& header) {
    if (const auto count = statedNumber(
            header,
            std::string(
                R"((?:(?<![a-z])(?:npts|ndata|(?:data|n)(?= *=)|n(?:umber|o\.?) (?:of )?(?:data points|points|data|samples|values)))"
                R"(|点数|数据个数|总步数|データ(?:個)?数))") +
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

/// The one step that the header gives in prose or under a rarer label.
std::optional<double> stepInProse(const std::string& header) {
    std::set<double> steps;
    for (const Captures& step : allMatches(
             header,
             std::string(
                 R"((?:(?<![a-z])(?:intervals|spaced at|every|delt|delta|t[ _]?step|increment|^d(?= *:))|)"
                 R"((?:points|pts|values|samples) *(?:@|at)|采样(?:周期|时间)|时距|时间增量|每|サンプリング周期))") +
                 afterLabel + R"(NUMBER *(?:ms\b)?)"))
        steps.insert(parseNumber(step[1]).value_or(0) * secondsPerUnit(step[0]));
    for (
        const Captures& rate : allMatches(
            header,
            R"((?<![a-z])(?:fs|sps|rate)[ \t:=,]*NUMBER|(?<![\d.])NUMBER *(?:sps\b|(?:samples|points|pts) *(?:/|per |a ) *s))"))
        steps.insert(1 / parseNumber(rate[1] + rate[2]).value_or(0));
    std::erase_if(steps, [](double step) { return !(step > 0 && step <= 0.1); });
    return steps.size() == 1 ? std::optional(*steps.begin()) : std::nullopt;
}

/// Pairs each row of labels with the row of values under it, as "npts=400".
std::string labelsWithValuesBelow(const std::string& header) {
    std::string pairs;
    std::vector<Captures> labels;
    for (const Captures& line : allMatches(header, "^.+$")) {
        const std::vector<Captures> cells =
            allMatches(line[0], hasMatch(line[0], "[,;\t]") ? "[^,;\t]+" : R"([^\s#$]+(?: \([^)]*\))?)");
        if (cells.size() == labels.size() && cells.size() > 1)
            for (std::size_t i = 0; i < cells.size(); ++i)
                pairs += labels[i][0] + '=' + cells[i][0] + '\n';
        labels = hasMatch(line[0], R"((?<![a-z/^\d])\d)") ? std::vector<Captures>() : cells;
    }
    return pairs;
}

/// Takes what is still unknown from a line that holds the exact count of the values, which marks it as the line of
/// sizes whatever else it holds: a usual step, and a cell that is only a unit.
void addFromLineOfCount(const std::string& header, std::size_t samples, HeaderFacts& facts) {
    RawChannel& stated = facts.stated;
    const std::string sizes = withMatchesReplaced(header, R"(^([a-z] *: *[\d.]+)\n(?=[a-z] *:))", "\\1 ");
    for (const Captures& line : allMatches(sizes, "^.+$")) {
        const std::vector<Captures> numbers = allMatches(line[0], R"((?<![a-z\d./_-])NUMBER(?![\d./:_-]))");
        if (samples < 20 || std::none_of(numbers.begin(), numbers.end(),
                                         [&](const Captures& number) { return number[1] == std::to_string(samples); }))
            continue;
        stated.count = stated.count.value_or(static_cast<double>(samples));
        std::set<double> steps;
        for (const Captures& number :
             allMatches(withMatchesReplaced(line[0], R"((?:pga|peak|max|峰值|最大|damp|阻尼)[^\d]{0,20}NUMBER)", ""),
                        R"((?<![a-z\d./_-])NUMBER(?![\d./:_-]| *(?:g|gal|hz|%|[cm]?m)\b))"))
            if (const double value = parseNumber(number[1]).value_or(0); isUsualStep(value))
                steps.insert(value);
        if (!stated.dt && steps.size() == 1) {
            stated.dt = *steps.begin();
            facts.stepUnlabelled = true;
        }
        if (const Captures cell = firstMatch(line[0], R"(\d *[,;\t] *(g|gal|[cm]?m/s[^,;\t ]+) *(?:[,;\t]|$))");
            !stated.unit && !cell.empty() && !namesFactor(header) && !statedUnit(header))
            stated.unit = parseMotionUnit(cell[1]);
    }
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
    const std::string paired = labelsWithValuesBelow(header);
    if (const std::optional<double> step = labelledStep(paired); !facts.stated.dt && step && *step < 1) {
        facts.stated.dt = step;
        facts.labelsAboveValues = true;
        if (!facts.stated.count)
            facts.stated.count = labelledCount(paired);
        if (!facts.stated.unit && !statedUnit(header) && !namesFactor(header))
            facts.stated.unit = onlyUnit(paired);
    }
    addBareNumbers(header, samples, facts);
    if (const std::optional<double> step = stepInProse(header); step && facts.stated.dt.value_or(*step) == *step) {
        facts.stated.dt = step;
        facts.stepUnlabelled = false;
    }
    addFromLineOfCount(header, samples, facts);
    if (namesSeveralSteps(header))
        facts.stated.dt.reset();
    facts.scaleFactor =
        statedNumber(header, std::string("(?:scal(?:e|ing)[ _]?factor|multiplier|倍率)") + afterLabel + "NUMBER");
    return facts;
}

} // namespace dashpot
