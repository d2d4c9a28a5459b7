#include "ui/report/detail/report_units.h"

#include "ui/report/detail/report_language.h"
#include "ui/widgets/units.h"

#include <QRegularExpression>

namespace dashpot::ui::detail {
namespace {

class QuotedUnits {
public:
    explicit QuotedUnits(const Project& project) : m_units(project.display) {
        const auto addNames = [this](const auto& named) {
            for (const auto& one : named)
                if (const QString name = QString::fromStdString(one.name); name.contains(m_quantity))
                    m_names << name;
        };
        addNames(project.hazards);
        addNames(project.layouts);
        addNames(project.building.stories);
        addNames(project.building.lines);
        if (project.goal)
            addNames(project.goal->levels);
    }

    void convert(QString& text) const {
        QString converted;
        qsizetype done = 0;
        for (const QRegularExpressionMatch& match : m_quantity.globalMatch(text)) {
            const QString symbol = match.captured(3);
            const Dimension dimension = symbol == "m"      ? Dimension::Length
                                        : symbol == "m/s²" ? Dimension::Acceleration
                                                           : Dimension::Velocity;
            // Japanese rules are stated in cm/s, which any metric report keeps.
            const bool kept =
                symbol == "cm/s" ? m_units.symbol(Dimension::Force) != "kip" : m_units.symbol(dimension) == symbol;
            if (kept || isInName(text, match.capturedStart()))
                continue;
            const double si = match.captured(2).remove(u',').toDouble() * (symbol == "cm/s" ? 0.01 : 1);
            converted +=
                text.mid(done, match.capturedStart() - done) + match.captured(1) + m_units.text(si, dimension, 3);
            done = match.capturedEnd();
        }
        text = converted + text.mid(done);
    }

private:
    [[nodiscard]] bool isInName(const QString& text, qsizetype at) const {
        return std::ranges::any_of(m_names, [&](const QString& name) {
            const qsizetype start = text.lastIndexOf(name, at);
            return start >= 0 && at < start + name.size();
        });
    }

    QRegularExpression m_quantity{
        R"(([-+]?)(\d+(?:,\d{3})*(?:\.\d+)?(?:e[-+]\d+)?) (m/s²|c?m/s|m)(?![A-Za-z0-9/·²³⁴]))"};
    Units m_units;
    QStringList m_names;
};

} // namespace

void convertQuotedUnits(std::vector<Chapter>& chapters, const Project& project) {
    const QuotedUnits units(project);
    forEachProse(chapters, [&](QString& text) { units.convert(text); });
    for (Chapter& chapter : chapters)
        for (Block& block : chapter.blocks)
            if (auto* table = std::get_if<TableBlock>(&block))
                for (std::vector<Cell>& row : table->table.rows)
                    for (Cell& cell : row)
                        if (!cell.number)
                            units.convert(cell.text);
}

} // namespace dashpot::ui::detail
