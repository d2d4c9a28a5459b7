#include "core/io/detail/catalog_headings.h"

#include "core/io/text/decoding.h"
#include "core/io/text/pattern.h"
#include "core/model/constants.h"
#include "core/model/us_units.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>

namespace dashpot::detail {
namespace {

struct CatalogWords {
    const char* key;
    const char* pattern;
    bool lastResort = false;
};

/// The first that matches counts.
constexpr CatalogWords catalogWords[] = {
    {"",
     R"(ultimate|proof|test|tolerance|total (?:price|cost)|amount|length|diam|weight|limit state|終局|限界|合計|极限|总价|合价)"},
    {"type", R"(^(?:(?:damper|device) )?(?:type|kind|category)$|種類|種別|タイプ|类型|类别)"},
    {"post_relief_ratio", R"((?:relief|second).*ratio|c ?2 ?/ ?c ?1|(?:二次|2次|リリーフ後).*比|泄压后.*比)"},
    {"second_c",
     R"((?:post relief|second[a-z]*) (?:damping|c\b)|\bc ?2\b|(?:二次|2次|第2|第二|リリーフ後|泄压后)(?:減衰|粘性|阻尼))"},
    {"relief_velocity", "(?:relief|リリーフ|泄压|卸荷).*(?:velocity|speed|速度)"},
    {"relief_force", "relief|リリーフ|泄压|卸荷"},
    {"post_yield_ratio", "(?:post yield|hardening|second).*ratio|k ?2 ?/ ?k ?1|(?:二次|2次|降伏後)剛性比|屈服后刚度比"},
    {"",
     "post "
     "yield|second|二次|2次|降伏後|屈服后|(?:yield|降伏|屈服).*(?:disp|deform|drift|stress|変位|変形|応力|位移|强度)"},
    {"yield_force", R"(yield|friction (?:force|load)|^[fnpq] ?y$|降伏|摩擦力|屈服)"},
    {"slip_force", "slip|force limit|滑り|すべり|軸力制限|起滑|滑移"},
    {"inertance", "inertance|(?:apparent|equivalent|inertial) mass|(?:等価|慣性|見かけの?)質量|惯容|表观质量"},
    {"brace_stiffness", "(?:brace|series|internal|support) stiff|(?:内部|支持|取付).*剛性|支撑刚度"},
    {"stiffness", R"(stiff|spring|^k ?[d1]?$|剛性|ばね|刚度)"},
    {"mass", "mass|質量|质量"},
    {"exponent", R"(exponent|alpha|^(?:α|a|n|exp\.?|cexp)$|指数|べき|乗数)"},
    {"c",
     R"(damping (?:coef|const)|^(?:(?:coefficient|constant|damping) )?c ?[d1α]?$|^coefficient$|減衰係数|粘性係数|阻尼系数)"},
    {"max_velocity", R"(velocity|speed|^v ?max$|速度)"},
    {"max_force", R"(force|capacity|\bload\b|^f ?(?:max|d)?$|減衰力|荷重|抵抗力|阻尼力|出力|荷载|承载力)"},
    {"max_stroke", R"(stroke|travel|^[sd] ?max$|ストローク|行程|冲程)"},
    {"max_stroke", "displacement|変位|変形|位移", true},
    {"price", "price|cost|価格|単価|値段|金額|价格|单价|报价"},
    {"model", R"(^model\b|\bmodel$|型番|型式|形式|型名|品番|型号)"},
    {"model",
     R"(^(?:(?:damper|device|product) )?(?:name|id|code|mark)$|^(?:damper|device|product|designation)$|)"
     R"(^part\b|名称|製品名|品名|符号|规格|编号)",
     true}};

/// Turns "kN/(m/s)^α" and "kN·sec^0.3/m^0.3" into "kns/m". Any other digit stays, so that "10^3 kN" is not taken for
/// kN.
std::string reducedCatalogUnit(std::string unit, const std::string& key) {
    static const std::vector<std::pair<std::string, const char*>> respellings{
        {R"(±|\+/?-)", ""},   {"sec(?:ond)?s?", "s"}, {"inch(?:es)?", "in"},
        {"kips(?!/)", "kip"}, {"lbs(?!/)|lbf", "lb"}, {"kine", "(cm/s)"}};
    for (const auto& [from, to] : respellings)
        unit = withMatchesReplaced(unit, from, to);
    if (key == "c" || key == "second_c") {
        unit = withMatchesReplaced(unit, R"((?<=[smnt)\]])\^? ?(?:\d?[.,]\d+|alpha|a\b)|(?:\^|(?<=\)))[n1]\b)", "");
        unit = withMatchesReplaced(unit, R"(/[ (\[]*([a-z]+) ?/ ?s\b)", R"(s/\1)");
    }
    return withMatchesReplaced(unit, R"([^a-z/\d千万])", "");
}

} // namespace

CatalogHeading readCatalogHeading(std::string_view heading) {
    const std::string plain = folded(heading.substr(0, 300));
    // The unit starts at a bracket or, without one, at a word that is a unit.
    std::string name = withMatchesReplaced(
        plain, R"([(\[<【].*|(?:[ _,/]|\bin )+(?:±|\+/-)? ?(?:[km]?ns?|kips?|lbf?|[cm]?m|in|ft)(?![a-z]).*)", "");
    const std::string unit = plain.substr(std::min(plain.size(), name.size()));
    name = trimmed(withMatchesReplaced(name, R"([ _±-]+|\+/-)", " "));
    for (const CatalogWords& words : catalogWords)
        if (hasMatch(name, words.pattern)) {
            const std::string own =
                withMatchesReplaced(unit, R"(^[ ,]*in (?=\S)|^\((?:c|f|k|s|v|[fsv]max)\) *(?=[(\[]))", "");
            if (std::string_view(words.key).ends_with("ratio"))
                return {.key = words.key, .unit = plain.find('%') == std::string::npos ? "" : "%"};
            return {words.key, words.lastResort,
                    hasMatch(name, "total|full|overall|全|总") && !hasMatch(plain, R"(±|\+/?-)"),
                    reducedCatalogUnit(own, words.key)};
        }
    return {};
}

bool needsUnit(const std::string& key) {
    return !key.ends_with("ratio") && key != "model" && key != "type" && key != "exponent" && key != "price";
}

std::optional<CatalogUnit> catalogUnit(const CatalogHeading& heading) {
    static const std::map<std::string, double> forces{
        {"n", 1}, {"kn", 1e3}, {"mn", 1e6}, {"kip", us::kip}, {"lb", us::pound * standardGravity}};
    static const std::map<std::string, double> lengths{
        {"m", 1}, {"cm", 0.01}, {"mm", 0.001}, {"in", us::inch}, {"ft", us::foot}};
    static const std::map<std::string, double> masses{{"kg", 1}, {"t", 1e3}, {"tonne", 1e3}, {"lb", us::pound}};
    const std::string& key = heading.key;
    const std::string& unit = heading.unit;
    if (unit.empty() || !needsUnit(key))
        return CatalogUnit{unit == "%" ? 0.01 : 1};
    const bool isMass = key == "mass" || key == "inertance";
    if (isMass && masses.contains(unit))
        return CatalogUnit{masses.at(unit)};
    for (const auto& [forceName, force] : forces) {
        if (key.ends_with("force") && unit == forceName)
            return CatalogUnit{force};
        for (const auto& [lengthName, length] : lengths) {
            if ((key == "max_stroke" && unit == lengthName) || (key.ends_with("velocity") && unit == lengthName + "/s"))
                return CatalogUnit{1, length};
            if (key == "c" && unit == fmt::format("{}s/{}", forceName, lengthName))
                return CatalogUnit{force, length};
            const char* over = key == "second_c" ? "s/" : isMass ? "s2/" : key.ends_with("stiffness") ? "/" : "?";
            if (unit == fmt::format("{}{}{}", forceName, over, lengthName))
                return CatalogUnit{force / length};
        }
    }
    return std::nullopt;
}

std::string deviceTypeOfWords(std::string_view cell) {
    const std::string words = folded(cell.substr(0, 100));
    for (const auto& [key, pattern] :
         {std::pair("inerter", R"(inert|tvmd|viscous.mass|同調粘性|慣性|惯容)"),
          {"tuned_mass", R"(tuned|\btmd|マスダンパ|動吸振|调谐)"},
          {"viscoelastic", R"(visco.?elastic|rubber|\bved?\b|粘弾性|ゴム|[黏粘]弹)"},
          {"hysteretic", R"(hysteretic|\bbrb|buckling|steel|metal|friction|yield|履歴|座屈|鋼材|摩擦|屈曲|金属|软钢)"},
          {"oil", R"(\boil|オイル|油)"},
          {"viscous", R"(viscous|fluid|\bf?vd\b|粘性|[黏粘]滞)"}})
        if (hasMatch(words, pattern))
            return key;
    return {};
}

} // namespace dashpot::detail
