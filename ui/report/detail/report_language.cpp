#include "ui/report/detail/report_language.h"

#include "core/model/hazard_edits.h"
#include "ui/report/report_text.h"

#include <QRegularExpression>

namespace dashpot::ui::detail {
namespace {

std::string translatedStockName(const std::string& name) {
    static const QRegularExpression level(R"(^Level (\d)$|(?<= \()Level (\d)(?=\)$))");
    static const QRegularExpression waves(R"(^Notification waves(?=$| \())");
    QString text = QString::fromStdString(name);
    if (const QRegularExpressionMatch match = level.match(text); match.hasMatch())
        text.replace(level, ReportText::tr("Level %1").arg(match.captured(match.lastCapturedIndex())));
    return text.replace(waves, ReportText::tr("Notification waves")).toStdString();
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

void forEachProse(std::vector<Chapter>& chapters, const std::function<void(QString&)>& change) {
    for (Chapter& chapter : chapters)
        for (Block& block : chapter.blocks) {
            if (auto* table = std::get_if<TableBlock>(&block))
                change(table->table.title);
            std::visit(
                [&change](auto& content) {
                    if constexpr (requires { content.caption; })
                        change(content.caption);
                    else
                        change(content.text);
                },
                block);
        }
}

void punctuate(std::vector<Chapter>& chapters) {
    if (isJapaneseLetter(ReportText::tr("Contents").front()))
        forEachProse(chapters, punctuateText);
}

} // namespace dashpot::ui::detail
