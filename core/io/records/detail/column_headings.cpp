#include "core/io/records/detail/column_headings.h"

#include "core/io/text/decoding.h"
#include "core/io/text/heading_words.h"
#include "core/io/text/pattern.h"
#include "core/model/text.h"

namespace dashpot::detail {
namespace {

bool hasVerticalWord(const std::string& plain) {
    return hasMatch(plain,
                    R"((?<![a-z])(?:(?:u-?d[12]?|vertical|[hbe][nhlg]z)(?![a-z])|(?:up|dwn|down|dn|vert?|v|z)$)|)"
                    R"(^[uvz] ?\([-+]\)|: *(?:up|down)\b|上下|鉛直|垂直|竖向|竖直)");
}

} // namespace

ColumnKind columnKind(const std::string& heading) {
    const std::string plain = folded(heading);
    if (hasMatch(plain, R"((?<![a-z])(?:(?:rad|deg|°) ?/ ?s|dps(?![a-z])|angular)|角(?:加)?速度)"))
        return ColumnKind::Auxiliary;
    if (statedQuantity(plain) || hasMatch(plain, R"(acc|g[- _]?force)"))
        return ColumnKind::Motion;
    if (hasMatch(plain, R"(^(?:lat|latitude|lon|long?itude|altitude)(?: *[(\[](?:deg[a-z]*|°|m)[)\]])?$)") &&
        !hasMatch(plain, "^(?:lat|lon)$"))
        return ColumnKind::Auxiliary;
    if (const std::optional<MotionUnit> unit = statedUnit(plain); unit && plain != unit->name)
        return ColumnKind::Motion;
    if (hasMatch(plain, R"((?<![a-z])(?:euler|gyr|quat|magnet|temperature|humidity|battery|packet|counter|status|)"
                        R"((?:mag|temp|angle|roll|pitch|yaw|tilt|flag|seq|d[qv](?=[_\[]))[xyz]?(?![a-z]))|)"
                        R"([(\[] *(?:deg[a-z]*|°[cf]?|rad|[μu]t|gauss|%(?:rh)?) *[)\]]|温度|湿度|角度|地磁気|磁场)"))
        return ColumnKind::Auxiliary;
    return hasMatch(
               plain,
               R"((?<![a-z])(?:force|load|strain|stress|pressure|voltage)(?![a-z])|)"
               R"([(\[] *(?:[km]n|kgf|tf|kips?|lbf|[hkm]?pa|μ[εe]) *[)\]]|荷重|荷载|ひずみ|応力|应变|应力|電圧|电压)")
               ? ColumnKind::OtherSignal
               : ColumnKind::Motion;
}

std::optional<double> timeStampUnit(const std::string& heading) {
    const std::string plain = folded(heading);
    if (hasMatch(plain, "^sample ?time ?fine$")) // Xsens
        return 1e-6;
    if (plain == "millis")
        return 1e-3;
    if (plain == "micros")
        return 1e-6;
    if (!hasMatch(plain, R"(^(?:[a-z]*[ _]?time(?:[ _]?stamp)?|elapsed|epoch|t)(?![a-z]))") || statedQuantity(plain) ||
        statedUnit(plain))
        return std::nullopt;
    return hasMatch(plain, R"((?<![a-z])(?:ns|nanos[a-z]*)(?![a-z]))") ? 1e-9 : secondsPerUnit(plain);
}

void applyUnitFactor(NumberText& text, const std::string& heading, RawChannel& channel) {
    const std::string plain = folded(heading);
    for (const Captures& part : allMatches(
             plain, R"([(\[]([^()\[\]]+)[)\]]|(?:\bunits?(?: are| of| in)?|单位|単位)[ :=\t,]*([^,;()\[\]\n]+))")) {
        const std::string words = part[1] + part[2];
        // In brackets, a bare number before a unit is as likely a quoted level, as in "Run 3 (100 gal)".
        const bool hasFactor = hasMatch(words, part[2].empty() ? R"(^ *[x×*]|/ ?10+ *$)" : R"(^[x×*\d.]|/ ?10+ *$)");
        const std::optional<MotionUnit> unit = hasFactor ? parseScaledMotionUnit(words) : std::nullopt;
        if (!unit || !text.revises())
            continue;
        channel.unit = unit;
        if (!parseMotionUnit(words) && !text.options().unit())
            text.warn(sentence("\"{}\" was read as a unit of {}", excerpt(words), unit->name));
        return;
    }
    const std::string factor =
        R"((?:(?:(?<![a-z])|(?<=gal))x|[×*]) ?(10+(?![-^\de])|10(?:\^[-+]?|-)?\d|1e[-+]?\d|0\.0*1))"
        R"((?![\d.])|(?<![\d.])(10(?: ?\^ ?[-+]?|-)\d|1e[-+]?\d)(?= *[a-z(\[]))";
    const Captures found = firstMatch(plain, factor);
    const std::optional<MotionUnit> base =
        found.empty() ? std::nullopt : statedUnit(withMatchesReplaced(plain, factor, ""));
    const std::optional<MotionUnit> scaled =
        base ? parseScaledMotionUnit('x' + found[1] + found[2] + ' ' + base->name) : std::nullopt;
    if (!scaled || !text.revises())
        return;
    channel.unit.reset();
    channel.possibleUnits = {scaled->name, fmt::format("{:g} {}", base->toSi / scaled->toSi, base->name)};
}

bool namesVerticalChannel(const std::string& name) {
    const std::string plain = folded(name);
    const std::string bare(
        trimmed(withMatchesReplaced(plain, R"( *[(\[][^()\[\]]*[)\]] *$|[_ ](?:g|gal|[cm]?m/s\S*)$)", "")));
    return hasVerticalWord(plain) || hasVerticalWord(bare) ||
           hasMatch(
               bare,
               R"(^(?:a|acc|accel|acceleration|gf|lin_?acc)[zv]$|^comp(?:onent)? +v\d$|^(?:u|z[-_ ]?(?:axis|dir[a-z]*|acc[a-z]*))$|)"
               R"(^(?:vert?|up)[-_. ]+acc|(?<![a-z])z(?:方向|向|軸|轴))") ||
           hasMatch(plain, R"([(\[](?:z|up|vert)[)\]])");
}

bool namesVerticalFile(const std::string& name) {
    const std::string plain = folded(name);
    return hasVerticalWord(plain) || hasMatch(plain, R"([-_.](?:up|dwn|down|vert?|v|z)\.[a-z\d]{1,5}$)");
}

} // namespace dashpot::detail
