#include "core/io/stories/story_columns.h"

#include "core/io/text/decoding.h"
#include "core/io/text/heading_words.h"
#include "core/io/text/pattern.h"
#include "core/model/constants.h"
#include "core/model/us_units.h"

namespace dashpot {
namespace {

using UnitSizes = std::vector<std::pair<std::string, double>>;

UnitSizes unitSizesOf(StoryColumn column) {
    UnitSizes lengths{{"m", 1}, {"cm", 0.01}, {"mm", 0.001}, {"in", us::inch}, {"ft", us::foot}};
    UnitSizes forces{{"N", 1},
                     {"kN", 1e3},
                     {"MN", 1e6},
                     {"tf", 1e3 * standardGravity},
                     {"kgf", standardGravity},
                     {"kip", us::kip},
                     {"lbf", us::pound * standardGravity}};
    UnitSizes sizes;
    switch (column) {
    case StoryColumn::Mass:
        sizes = {{"kg", 1}, {"t", 1e3}, {"lb", us::pound}};
        [[fallthrough]];
    case StoryColumn::Stiffness:
        for (const auto& [force, newtons] : forces)
            for (const auto& [length, metres] : lengths)
                sizes.emplace_back(force + (column == StoryColumn::Mass ? "·s²/" : "/") + length, newtons / metres);
        return sizes;
    case StoryColumn::Weight:
    case StoryColumn::YieldForce:
        return forces;
    case StoryColumn::Height:
    case StoryColumn::Elevation:
        return lengths;
    case StoryColumn::PostYieldRatio:
        return {{"ratio", 1}, {"%", 0.01}};
    default:
        return sizes;
    }
}

std::string comparableUnit(std::string_view spelling) {
    static const std::vector<std::pair<std::string, const char*>> respellings{
        {"_per_| per |(?<=[nfp])_(?=[cm]?m$|in$|ft$)", "/"},
        {R"([\s^*.·・_-])", ""},
        {"sec", "s"},
        {"^(?:tonnes?|トン|吨)", "t"},
        {"^(?:tonf|tonnef)", "tf"},
        {"^(?:kips(?!2)|k(?=/|$|s2))", "kip"},
        {"^lbs(?!2)", "lb"},
        {"inch(?:es)?$", "in"},
        {"feet$", "ft"},
        {"^met(?:re|er)s?$", "m"}};
    std::string name = folded(spelling.substr(0, 64));
    for (const auto& [from, to] : respellings)
        name = withMatchesReplaced(name, from, to);
    return name;
}

StoryColumn columnOfName(const std::string& name) {
    static const std::vector<std::pair<StoryColumn, std::string>> patterns{
        {StoryColumn::Ignored,
         R"(damper|ダンパ|阻尼|cumul|total|sum\b|σ|∑|累|総|总|合計|支え|inertia|moment|tors|rotat|回転|)"
         R"(ねじ|area|面積|面积|cent(?:er|re)|重心|剛心|drift|disp|変位|変形|位移|係数|coef|per |単位|)"
         R"(required|demand|必要|(?:weight|mass) above|supported|clear|内法)"},
        {StoryColumn::PostYieldRatio,
         R"(post.?yield.*ratio|^post.?yield$|hardening|(?:二次|2次|降伏後)剛性比|剛性低下率)"},
        {StoryColumn::Ignored, "ratio|比|率|post.?yield|second|二次|2次|降伏後"},
        {StoryColumn::YieldForce, "yield|strength|^[qvf]_?y$|降伏|耐力|屈服"},
        {StoryColumn::Stiffness, R"(stiff|^k_?[xyief0]?$|剛性|刚度|ばね|バネ)"},
        {StoryColumn::Weight, R"(weight|^w_?i?$|重量|重さ|重力)"},
        {StoryColumn::Mass, R"(mass|^m_?[xyi]?$|質量|质量)"},
        {StoryColumn::Elevation, "elev|above|^z$|標高|标高|地上高"},
        {StoryColumn::Height, R"(height|^h_?i?$|階高|層高|层高|高さ|高度)"},
        {StoryColumn::Story,
         R"(^(?:stor(?:e?y|ies)|floor|level|fl\b|no\b|#|i$|n$)|^(?:階|層|楼?层)(?:数|名|番号|号)?$)"}};
    for (const auto& [column, pattern] : patterns)
        if (hasMatch(name, pattern))
            return column;
    return StoryColumn::Ignored;
}

} // namespace

const std::vector<std::string>& storyColumnKeys() {
    static const std::vector<std::string> keys{"-",      "story",     "mass",        "weight",          "stiffness",
                                               "height", "elevation", "yield_force", "post_yield_ratio"};
    return keys;
}

std::vector<std::string> columnUnits(StoryColumn column) {
    std::vector<std::string> names;
    for (const auto& unit : unitSizesOf(column))
        names.push_back(unit.first);
    return names;
}

std::string columnUnitNamed(StoryColumn column, std::string_view spelling) {
    std::string wanted = comparableUnit(spelling);
    // Tonnes, kilograms and pounds are forces wherever a force is meant. A "ton" may be any of three, and is asked for.
    if (column != StoryColumn::Mass || wanted.find('/') != std::string::npos)
        wanted = withMatchesReplaced(wanted, "^(t|kg|lb)(?=$|/|s2)", "\\1f");
    for (const std::string& name : columnUnits(column))
        if (withMatchesReplaced(folded(name), "·", "") == wanted)
            return name;
    return {};
}

std::optional<double> columnFactor(const ColumnUse& use) {
    for (const auto& [name, size] : unitSizesOf(use.holds))
        if (name == use.unit)
            return size;
    return std::nullopt;
}

ColumnUse useOfHeading(std::string_view heading) {
    const std::string plain(trimmed(folded(heading.substr(0, 200))));
    // Anything before the unit in its brackets, such as "×10³", keeps it from being taken.
    const bool hasMultiplier = namesMultiplier(plain);
    const std::string name(trimmed(withMatchesReplaced(plain, R"([(\[【].*)", "")));
    std::vector<std::pair<std::string, std::string>> splits; // Into a name and a unit.
    for (const Captures& bracket : allMatches(plain, R"([(\[【]([^)\]】]*))"))
        splits.emplace_back(name, bracket[1]);
    for (std::size_t at = name.find_first_of(" _,/"); at != std::string::npos; at = name.find_first_of(" _,/", at + 1))
        splits.emplace_back(withMatchesReplaced(name.substr(0, at), "(?:[ ,]| in)+$", ""), name.substr(at + 1));
    for (const auto& [words, unit] : splits) {
        const StoryColumn column = columnOfName(words);
        if (const std::string known = columnUnitNamed(column, unit); !known.empty())
            return {column, hasMultiplier ? "" : known};
        if (const std::string force = columnUnitNamed(StoryColumn::Weight, unit);
            column == StoryColumn::Mass && !force.empty())
            return {StoryColumn::Weight, hasMultiplier ? "" : force};
    }
    const StoryColumn column = columnOfName(name);
    return {column, column == StoryColumn::PostYieldRatio ? "ratio" : ""};
}

} // namespace dashpot
