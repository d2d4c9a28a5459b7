#include "core/io/stories/detail/story_names.h"

#include "core/io/text/decoding.h"
#include "core/io/text/pattern.h"
#include "core/io/text/typed_number.h"

#include <array>
#include <cmath>

namespace dashpot::detail {
namespace {

std::string plainName(std::string_view name) {
    std::string plain(trimmed(folded(name.substr(0, 100))));
    if (const Captures story = firstMatch(plain, R"(^\w+ ?\( *((?:b|ph?|m)?\d+f?|基礎) *\)$)"); !story.empty())
        return story[1];
    return plain;
}

std::optional<double> numberInWords(const std::string& name) {
    static const std::array<const char*, 12> ordinals{"first",   "second", "third", "fourth", "fifth",    "sixth",
                                                      "seventh", "eighth", "ninth", "tenth",  "eleventh", "twelfth"};
    for (std::size_t i = 0; i < ordinals.size(); ++i)
        if (name.starts_with(ordinals[i]))
            return static_cast<double>(i + 1);
    const Captures found = firstMatch(name, "(?:([二三四五六七八九]?)(十))?([一二三四五六七八九]?)(?:階|層|层|楼)");
    const auto digit = [](const std::string& numeral, std::size_t absent) {
        return numeral.empty() ? absent : std::string_view("一二三四五六七八九").find(numeral) / numeral.size() + 1;
    };
    if (found.empty() || (found[2] + found[3]).empty())
        return name.starts_with("首层") ? std::optional(1.0) : std::nullopt;
    return static_cast<double>((found[2].empty() ? 0 : 10 * digit(found[1], 1)) + digit(found[3], 0));
}

std::optional<Direction> onlyDirection(std::string_view text, const std::string& before, const std::string& after) {
    const std::string plain = folded(text.substr(0, 200));
    const bool x = hasMatch(plain, before + 'x' + after);
    const bool y = hasMatch(plain, before + 'y' + after);
    return x == y ? std::nullopt : std::optional(x ? Direction::X : Direction::Y);
}

} // namespace

std::optional<double> levelOfName(std::string_view cell) {
    const std::string name = plainName(cell);
    // The last number, since "T1-L5" and "Tower 2 Story 5" start with the tower's.
    const std::vector<Captures> digits =
        allMatches(withMatchesReplaced(name, R"((?<=.) *\(.*|(?<=\d|\df) *(?:-|~|〜|to) *\d+f?$)", ""),
                   R"((?:(?<![^ ])-)?\d+(?:\.\d+)?)");
    const std::optional<double> number = digits.empty() ? numberInWords(name) : parseNumber(digits.back()[0]);
    if (hasMatch(name, "^(?:phr|penthouse roof|塔屋屋)"))
        return 3 * roofLevel;
    if (hasMatch(name, "^(?:ph|penthouse|塔屋|机房)"))
        return 2 * roofLevel + number.value_or(0);
    if (hasMatch(name, "^(?:r(?:fl?|階|層)?$|roof|top|屋上|屋根|屋面|顶层)"))
        return roofLevel + number.value_or(0);
    if (hasMatch(name, R"(^(?:g[fl]?$|ground|base$|foundation|基礎|基础))"))
        return 0;
    if (hasMatch(name, R"(^(?:b ?\d|basement|地下|负))"))
        return -std::abs(number.value_or(1));
    return number && hasMatch(name, R"(^(?:m ?\d|mezz|中\d))") ? *number - 0.5 : number;
}

bool isStoryName(std::string_view text) {
    return hasMatch(storyKey(text),
                    R"(^(?:(?:b|ph?|m|z|地下|塔屋)?-?\d{1,3}|r|roof|ph|penthouse|屋上|屋面|base|ground|gf?)$)");
}

std::string storyKey(std::string_view name) {
    const std::string plain = withMatchesReplaced(plainName(name), R"(stor(?:e?y)|level|floor|[\s_第階層层楼])", "");
    return withMatchesReplaced(plain, R"(^(?:[lf]?0*(?=\d))|(?<=[\dr])(?:fl?|st|nd|rd|th|\.0+)$)", "");
}

bool namesBase(std::string_view name) {
    return hasMatch(plainName(name),
                    R"(^(?:base|ground(?: floor| level)?|g[fl]|foundation|基礎|基础|(?:(?:level|story) ?)?0|)"
                    R"(b?1 ?(?:fl?|階)|b\dfl)$)");
}

std::optional<Direction> directionOfTitle(std::string_view title) {
    return onlyDirection(title, "(?<![a-z])(?:eq?|ds|qu|push)?", R"((?![a-z\d]| \d))");
}

std::optional<Direction> directionOfCase(std::string_view name) {
    return onlyDirection(
        withMatchesReplaced(folded(name.substr(0, 100)), R"(\bmax\b|gravity|dyn[a-z]*?(?=[xy]?\b))", " "), "", "");
}

std::optional<Direction> directionOfFileName(std::string_view name) {
    return onlyDirection(name, "(?:(?<=[ _-])|(?<=push)|(?<=[^ -~])|^(?=.[^.]))",
                         R"((?:[ _-]?dir[a-z]*|方向|向)?[ _.-])");
}

bool namesOtherTable(std::string_view title) {
    return hasMatch(
        folded(title),
        R"(joint|column|beam|brace|pier|spandrel|wall|link|frame|shell|area|element|object|material|)"
        R"(group|load pattern|auto seismic|auto wind|modal|max over avg|max/avg|diaphragm (?!mass)|)"
        R"(accel|柱|梁|壁|節点|部材|ブレース|基礎|床|支点|断面|応力|風|地震力|せん断力|保有|変形角|剛性率|偏心率)");
}

const char* directionName(Direction direction) {
    return direction == Direction::X ? "X" : "Y";
}

} // namespace dashpot::detail
