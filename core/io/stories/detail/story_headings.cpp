#include "core/io/stories/detail/story_headings.h"

#include "core/io/text/decoding.h"
#include "core/io/text/heading_words.h"
#include "core/io/text/pattern.h"

namespace dashpot::detail {
namespace {

struct StoryWords {
    StoryColumn holds;
    std::string pattern;
    int rank = 1;
    Shade shade = Shade::Plain;
};

/// A symbol as a word of its own.
std::string symbol(const std::string& pattern) {
    return R"((?<![a-z/])(?:)" + pattern + R"()(?![a-z\d/]))";
}

std::string both(const std::string& one, const std::string& other) {
    return "^(?=.*(?:" + one + "))(?=.*(?:" + other + "))";
}

void addLoadWords(std::vector<StoryWords>& words) {
    const std::string dead = R"(dead|self|permanent|\bs?dl\b|固定|自重|恒)";
    const std::string live = R"(live|imposed|\bll\b|積載|活)";
    using enum StoryColumn;
    for (const auto& [holds, part, cumulative, noun] :
         {std::tuple(Weight, WeightPart, CumulativeWeight, "weight|(?<![a-z])w ?[ix]?$|重量|重さ|重力"),
          {Mass, MassPart, CumulativeMass, "mass|^[σ∑]? ?m ?i?$|質量|质量"}}) {
        words.insert(words.end(), {{cumulative, both(noun, R"(\bcum|accum|sum\b|σ|∑|累|above|supported|支え)")},
                                   {Ignored, both(noun, "不折减|未折减|unreduced|particip|modal")},
                                   {holds, both(noun, both(dead, live)), 0},
                                   {part, both(noun, dead), 1, Shade::Dead},
                                   {part, both(noun, live), 1, Shade::Live},
                                   {part, both(noun, "added|additional|superimposed|附加|付加"), 1, Shade::Added},
                                   {holds, both(noun, "seismic|effective|地震|代表值|层质量"), -1},
                                   {holds, both(noun, "total|総|总|合計|合计|全"), 0, Shade::Total},
                                   {holds, noun}});
    }
    words.insert(words.end(), {{WeightPart, both("load|荷重|荷载|载$|^dl$|^dead$", dead), 1, Shade::Dead},
                               {WeightPart, both("load|荷重|荷载|载$|^ll$|^live$", live), 1, Shade::Live},
                               {Weight, "^(?:total(?: load)?|合計|合计)$", 2, Shade::Total}});
}

/// The first that matches counts.
std::vector<StoryWords> storyWords() {
    const std::string drift = "drift|disp|deform|変位|変形|位移";
    const std::string ratio = "ratio|比|率";
    const std::string stiffness = "stiff|剛性|刚度|ばね|バネ";
    const std::string crack = "crack|ひび|开裂";
    const std::string postYield = "post ?yield|hardening|降伏後|屈服后|third|三次|3次|第3";
    const std::string second = "second|二次|2次|第2|第二|cracked|ひび割れ後";
    using enum StoryColumn;
    std::vector<StoryWords> words{
        {Ignored,
         R"(damper|device|\bbrb|ダンパ|制振|阻尼|消能|required|demand|必要|allow|limit|許容|vertical|axial|鉛直|竖向|)"
         R"(clear|内法|area|面積|面积|per |単位|单位|master|similar|splice|case type|concrete|\bmpa\b|n/mm2|\b[kp]si\b|/$|.\bz\b|^uz$|ccm)"},
        {LoadCase, "^(?:output |load )?(?:case|combo|combination|pattern)(?:/combo| name)?$|ケース|工况"},
        {Step, R"(^(?:load )?step(?: ?(?:number|no\.?|num))?$|ステップ|^(?:加载)?步)"},
        {Location, "^(?:location|step type)$"},
        {Direction, "^dir(?:ection)?$|^(?:加力)?方向$"},
        {Tower, "^(?:tower|diaphragm|塔号|塔)$"},
        {Hysteresis, "hyster|^rule$|復元力|履歴|滞回|恢复力"},
        {UnloadingExponent, "unloading|除荷|^γ$"},
        {MassCenter, "^cm$|cent(?:er|re) of (?:mass|gravity)|mass cent|重心|质心"},
        {RigidityCenter, "^cr$|cent(?:er|re) of (?:rigidity|stiffness)|(?:rigidity|stiffness) cent|剛心|刚心"},
        {Inertia, "inertia|^mmi$|回転慣性|慣性モーメント|转动惯量"},
        {TorsionalStiffness, both("tors|ねじ|捩|扭转", stiffness + "|rigidity") + "|^k ?[rtθ]$"},
        {BendingStiffness, both("bend|flex|曲げ|弯曲", stiffness + "|rigidity") + "|^ei$"},
        {Ignored, "moment|tors|rotat|回転|ねじ|cent(?:er|re)|係数|系数|coef|k ?3 ?/ ?k ?2"},
        {YieldSecantRatio, symbol("αy|alpha y") + "|降伏点剛性低下率"},
        {PostYieldRatio, both(postYield, ratio) + "|^post ?yield$|hardening$|k ?3 ?/ ?k ?1|" + symbol("α ?3")},
        {CrackedRatio, both(second, ratio) + "|剛性低下率|k ?2 ?/ ?k ?1|" + symbol("α ?2"), 1, Shade::Second},
        {CrackedRatio, symbol("α ?1"), 1, Shade::First},
        {Ignored, both("yield|ultimate|降伏|終局|屈服|" + crack, "drift ratio|angle|変形角|位移角")},
        {DriftRatio, "drift (?:ratio|angle)|変形角|位移角|^idr$"},
        {Ignored, ratio},
        {CrackDrift, both(crack, drift) + '|' + symbol("[δd] ?cr?")},
        {CrackDrift, both("第1|第一", drift) + '|' + symbol("[δd] ?1"), 1, Shade::First},
        {YieldDrift, both("yield|降伏|屈服|第2|第二", drift) + '|' + symbol("[δd] ?[y2]")},
        {UltimateDrift, both("ultimate|終局|第3|第三", drift) + '|' + symbol("[δd] ?[u3]")},
        {Drift, R"(drift|層間変[位形]|层间位移|^δ ?i?$)"},
        {Ignored, drift},
        {PostYieldStiffness, both(postYield, stiffness + "|slope|勾配") + '|' + symbol("k ?[3p]")},
        {CrackedStiffness, both(second, stiffness + "|slope|勾配") + '|' + symbol("k ?2"), 1, Shade::Second},
        {Stiffness,
         both("initial|elastic|初期|弾性|初始|弹性|一次|1次|第1", stiffness + "|勾配") + '|' + symbol("k ?[01]|rj3"),
         0},
        {Stiffness,
         both("secant|effective|equivalent|yield|割線|等価|降伏|割线|等效", stiffness) + '|' + symbol("rj[12]?"), 2},
        {Stiffness, both("total|合計|総|总", stiffness), 0},
        {Stiffness, stiffness + "|spring const|^k ?[ief]?$"},
        {CrackForce, crack + '|' + symbol("[qvf] ?cr?")},
        {CrackForce, "第[1一]折|" + symbol("q ?1"), 1, Shade::First},
        {UltimateForce, "第[3三]折|" + symbol("q ?3")},
        {Ignored, "post ?yield|降伏後|residual"},
        {YieldForce, "yield|降伏|屈服|第[2二]折|" + symbol("[qvf] ?y|q ?2"), 0},
        {UltimateForce, "ultimate|終局|保有|极限|" + symbol("[qv] ?u")},
        {YieldForce, "strength|capacity|耐力|承载力"},
        {Shear, R"(shear(?: force)?$|せん断力|剪力|^[qv] ?i?$)"}};
    addLoadWords(words);
    words.insert(words.end(),
                 {{Elevation, "elev|above|from (?:the )?(?:base|ground)|(?:cum[a-z.]*|total) height|^z$|^hx$|[σ∑] "
                              "?h|標高|标高|地上高|レベル"},
                  {Height, "構造階高", 0},
                  {Height, "(?:stor(?:e?y)|floor to floor) height|階高|層高|层高"},
                  {Height, "height|^h ?(?:i|sx?)?$|高さ|高度", 2},
                  {Story, R"(^(?:no\b\.?|#|[in]|index|idx|row|id|item|s[rl]?\.? ?no\.?|番号|序号|编号|連番)$)", 3,
                   Shade::Counter},
                  {Story, R"(^(?:stor(?:e?y|ies)\b|(?:階|楼层|层)(?:数|名|番号|号|名称)?$|層 階$))", 0},
                  {Story, R"(^(?:floor|level|fl)\b(?! (?:type|use))|^層(?:数|名|番号)?$)"},
                  {Story, "^(?:name|名称|名前)$", 2}});
    return words;
}

/// Takes the direction out of a name: "X K1", "Stiff Y", "Kx", "Qyx", "XCM", "RJX3", "X方向".
std::optional<Direction> takeDirection(std::string& name) {
    name = withMatchesReplaced(name, R"((?<![a-z])([qfvdδα]) y(?![a-z]))", "\\1y");
    name = withMatchesReplaced(
        name, R"((?<![a-z])(k\d?|m|[qv](?=x)|[qvδd][cyu\d]|α[y\d]|rj(?=[xy]))([xy])(\d?)(?![a-z]))", "\\1\\3 \\2");
    name = withMatchesReplaced(name, R"(^([xy])(c[mr])$)", "\\2 \\1");
    static const std::string word =
        R"((?:\bin )?(?<![a-zδα])([xy])(?: ?dir[a-z.]*| axis|方向|向|座標|坐标)?(?![a-z\d]))";
    const std::vector<Captures> found = allMatches(name, word);
    if (found.empty() || found.front()[1] != found.back()[1])
        return std::nullopt;
    name = trimmed(withMatchesReplaced(withMatchesReplaced(name, word, " "), " +", " "));
    return found[0][1] == "x" ? Direction::X : Direction::Y;
}

/// Nothing if no word of it is known.
std::optional<StoryHeading> headingOfName(const std::string& given) {
    static const std::vector<StoryWords> words = storyWords();
    std::string name = withMatchesReplaced(given, R"([(\[【<)\]】>_,:-]|\bframe\b|架構|フレーム|主体结构)", " ");
    name = withMatchesReplaced(
        name, R"(per (?:floor|stor(?:e?y)|level)|(?:without|no|w/o|excl[a-z.]*) dampers?|ダンパー?(?:なし|無し))", " ");
    name = trimmed(withMatchesReplaced(withMatchesReplaced(name, storyInHeading, " "), " +", " "));
    const std::optional<Direction> direction = takeDirection(name);
    for (const StoryWords& entry : words)
        if (hasMatch(name, entry.pattern))
            return StoryHeading{{entry.holds, "", direction}, entry.rank, entry.shade, name};
    return std::nullopt;
}

/// The kind that a column is if its unit is not that of its name: a "mass" in kN is a weight.
StoryColumn otherKindOf(StoryColumn column) {
    using enum StoryColumn;
    for (const auto& [named, other] : {std::pair(Mass, Weight),
                                       {MassPart, WeightPart},
                                       {CumulativeMass, CumulativeWeight},
                                       {Drift, DriftRatio},
                                       {PostYieldStiffness, PostYieldRatio},
                                       {CrackedStiffness, CrackedRatio},
                                       {PostYieldRatio, PostYieldStiffness}})
        if (column == named)
            return other;
    return column;
}

/// Each way to part a heading into a name and what may be a unit.
std::vector<std::pair<std::string, std::string>> unitSplits(const std::string& plain) {
    std::vector<std::pair<std::string, std::string>> splits;
    for (const Captures& bracket : allMatches(plain, R"(/? ?[(\[【<]([^)\]】>]*)[)\]】>]?)")) {
        std::string rest = plain;
        splits.emplace_back(rest.replace(rest.find(bracket[0]), bracket[0].size(), " "), bracket[1]);
    }
    for (std::size_t at = 1; at < plain.size(); ++at) {
        const bool afterKanji =
            static_cast<unsigned char>(plain[at - 1]) >= 0x80 && plain[at] >= 'a' && plain[at] <= 'z';
        if (plain.size() - at < 24 &&
            (afterKanji || std::string_view(" _,/").find(plain[at]) != std::string_view::npos))
            splits.emplace_back(withMatchesReplaced(plain.substr(0, at), "(?:[ ,]| in)+$", ""),
                                plain.substr(afterKanji ? at : at + 1));
    }
    return splits;
}

/// By all its words, else by those before the first bracket.
StoryHeading headingOfWords(const std::string& words) {
    if (std::optional<StoryHeading> heading = headingOfName(words))
        return *heading;
    return headingOfName(withMatchesReplaced(words, R"([(\[【<].*)", "")).value_or(StoryHeading{});
}

StoryHeading headingWithUnit(const std::string& plain, bool ofEtabs) {
    for (auto [words, unit] : unitSplits(plain)) {
        if (ofEtabs)
            unit = withMatchesReplaced(unit, "^ton(?!f|ne)", "t");
        // ETABS heads masses UX and UY, as it does displacements, and moments MX and MY, as others do masses.
        const bool onlyIfMass = hasMatch(words, "^ *[um][xy] *$");
        StoryHeading heading = headingOfWords(onlyIfMass ? withMatchesReplaced(words, "[um]", "mass ") : words);
        for (const StoryColumn holds :
             {heading.use.holds, onlyIfMass ? StoryColumn::Mass : otherKindOf(heading.use.holds)})
            if (heading.use.unit = columnUnitNamed(holds, unit); !heading.use.unit.empty()) {
                heading.use.holds = holds;
                return heading;
            }
        if (onlyIfMass)
            return {};
    }
    StoryHeading heading = headingOfWords(plain);
    if (heading.use.holds == StoryColumn::Drift && ofEtabs && heading.name == "drift")
        heading.use.holds = StoryColumn::DriftRatio;
    heading.use.unit = columnUnitNamed(heading.use.holds, hasMatch(plain, "%|per ?cent") ? "%" : "ratio");
    return heading;
}

} // namespace

StoryHeading readStoryHeading(const ColumnHeading& given, bool ofEtabs) {
    std::string plain(trimmed(folded(given.text.substr(0, 200))));
    const std::optional<double> multiplier = statedMultiplier(plain);
    if (multiplier)
        plain = trimmed(withoutMultiplier(plain));
    StoryHeading heading = headingWithUnit(plain, ofEtabs);
    const StoryColumn own = heading.use.holds;
    if (!given.beside.empty() && own != StoryColumn::Story && own != StoryColumn::Height &&
        own != StoryColumn::Elevation)
        heading = headingWithUnit(folded(given.beside.substr(0, 100)) + ' ' + plain, ofEtabs);
    heading.use.multiplier = multiplier.value_or(1);
    if (namesMultiplier(plain))
        heading.use.unit.clear();
    return heading;
}

} // namespace dashpot::detail
