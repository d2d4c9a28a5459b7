#include "ui/figures/plan/regularity_table.h"

#include <QCoreApplication>

namespace dashpot::ui {
namespace {

struct RegularityText {
    Q_DECLARE_TR_FUNCTIONS(RegularityText)
};

struct RatioColumn {
    QString heading;
    QString help;
    double DirectionRegularity::*ratio;
    bool (*irregular)(double);
};

} // namespace

Table regularityTable(const std::vector<StoryRegularity>& stories) {
    const std::vector<RatioColumn> columns{
        {RegularityText::tr("Re %1"),
         RegularityText::tr("The distance from the centre of the supported mass to the centre of rigidity, divided by "
                            "the elastic radius. Flagged above 0.15."),
         &DirectionRegularity::eccentricityRatio, [](double ratio) { return ratio > 0.15; }},
        {RegularityText::tr("Rs %1"),
         RegularityText::tr("The inverse of the story's drift ratio under the Ai distribution, divided by its mean "
                            "over all stories. Flagged below 0.6."),
         &DirectionRegularity::stiffnessRatio, [](double ratio) { return ratio > 0 && ratio < 0.6; }},
        {RegularityText::tr("Edge %1"),
         RegularityText::tr(
             "The larger elastic drift of the two outermost lines, divided by their mean. Flagged above 1.2."),
         &DirectionRegularity::edgeDriftRatio, [](double ratio) { return ratio > 1.2; }}};
    Table table{RegularityText::tr("Eccentricity ratio Re, stiffness ratio Rs, edge / mean drift")};
    std::vector<Cell> cells;
    for (std::size_t story = stories.size(); story > 0; --story)
        cells.push_back(Cell::whole(story));
    table.addColumn({RegularityText::tr("Story")}, cells);
    for (const RatioColumn& column : columns)
        for (const auto& [axis, direction] : {std::pair{"X", &StoryRegularity::x}, {"Y", &StoryRegularity::y}}) {
            cells.clear();
            for (auto story = stories.rbegin(); story != stories.rend(); ++story) {
                const double ratio = *story.*direction.*column.ratio;
                cells.emplace_back(QString::number(ratio, 'f', 3), ratio,
                                   column.irregular(ratio) ? Cell::Tone::Bad : Cell::Tone::Plain);
            }
            table.addColumn({column.heading.arg(axis), {}, column.help}, cells);
        }
    return table;
}

} // namespace dashpot::ui
