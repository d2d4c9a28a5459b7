#include "ui/report/detail/report_language.h"

#include "core/model/hazard_edits.h"
#include "ui/report/report_text.h"

#include <QRegularExpression>

namespace dashpot::ui::detail {
namespace {

std::string translatedStockName(const std::string& name) {
    static const QRegularExpression stock(R"(^(?:Level (\d)|Notification waves(?: \(Level (\d)\))?)$)");
    const QRegularExpressionMatch match = stock.match(QString::fromStdString(name));
    if (!match.hasMatch())
        return name;
    const QString level = ReportText::tr("Level %1");
    if (match.hasCaptured(1))
        return level.arg(match.captured(1)).toStdString();
    const QString waves = ReportText::tr("Notification waves");
    return (match.hasCaptured(2) ? QStringLiteral("%1 (%2)").arg(waves, level.arg(match.captured(2))) : waves)
        .toStdString();
}

bool isJapaneseLetter(QChar letter) {
    return (letter >= u'\u3001' && letter <= u'\u9fff') || (letter >= u'\uff01' && letter <= u'\uff5e');
}

void punctuateText(QString& text) {
    static const std::map<QChar, QChar> fullWidth{{u',', u'、'}, {u';', u'、'}, {u':', u'：'}, {u'.', u'。'}};
    QString set;
    int quotes = 0;
    for (qsizetype i = 0; i < text.size(); ++i) {
        const QChar letter = text[i];
        quotes += letter == u'「' ? 1 : letter == u'」' && quotes > 0 ? -1 : 0;
        const bool outside = quotes == 0 && !set.isEmpty();
        if (outside && letter == u' ' && QStringLiteral("。、：").contains(set.back()))
            continue;
        const bool endsPhrase = i + 1 == text.size() || text[i + 1] == u' ';
        const bool besideJapanese =
            outside && (isJapaneseLetter(set.back()) || (i + 2 < text.size() && isJapaneseLetter(text[i + 2])));
        set += endsPhrase && besideJapanese && fullWidth.contains(letter) ? fullWidth.at(letter) : letter;
    }
    text = set;
}

} // namespace

Project withStockNamesTranslated(Project project) {
    for (Hazard hazard : std::vector(project.hazards)) {
        const std::string name = std::exchange(hazard.name, translatedStockName(hazard.name));
        if (std::ranges::count(project.hazards, hazard.name, &Hazard::name) == 0)
            replaceHazard(project, name, std::move(hazard));
    }
    if (project.goal)
        for (Goal::Level& level : project.goal->levels)
            if (const std::string name = translatedStockName(level.name);
                std::ranges::count(project.goal->levels, name, &Goal::Level::name) == 0)
                level.name = name;
    return project;
}

void punctuate(std::vector<Chapter>& chapters) {
    if (!isJapaneseLetter(ReportText::tr("Contents").front()))
        return;
    for (Chapter& chapter : chapters)
        for (Block& block : chapter.blocks) {
            if (auto* table = std::get_if<TableBlock>(&block))
                punctuateText(table->table.title);
            std::visit(
                [](auto& content) {
                    if constexpr (requires { content.caption; })
                        punctuateText(content.caption);
                    else
                        punctuateText(content.text);
                },
                block);
        }
}

} // namespace dashpot::ui::detail
