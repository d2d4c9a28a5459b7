#include "core/model/compare_settings.h"
#include "ui/figures/compare/comparison_figures.h"
#include "ui/report/report_section.h"
#include "ui/report/report_text.h"
#include "ui/report/sections/subject_figures.h"
#include "ui/report/sections/summary_tables.h"

namespace dashpot::ui {
namespace {

QString comparisonCaption(const Comparison& comparison) {
    const Assessment* first = comparison.shown(comparison.layouts.front());
    const QString caption = ReportText::tr("The layouts compared.");
    return first == nullptr ? caption : caption + u' ' + levelBasisSentence(*first, comparison.level.value_or(0));
}

void addComparisonTables(Blocks& blocks, const Project& project, const Comparison& comparison) {
    QString caption = comparisonCaption(comparison);
    if (comparison.level)
        caption += u' ' + ReportText::tr("The cost, the D/C ratio and the result cover all levels.");
    blocks.emplace_back(TableBlock{comparisonTable(project, comparison), caption});
    if (const Table table = differenceTable(project, comparison, compareSettings(project).baseline);
        table.columns.size() > 1)
        blocks.emplace_back(TableBlock{table, table.title + u'.'});
}

/// Each level has its own statistic and limits, so each has its table. The figures are those of the strongest.
Blocks buildComparison(const ReportInput& input) {
    const Project& project = input.project;
    Comparison comparison = input.analysis.comparison;
    if (comparison.layouts.size() < 2)
        return {};
    Blocks blocks;
    if (const Assessment* subject = comparison.shown(input.analysis.subject()); subject && subject->levels.size() > 1) {
        for (comparison.level = 0; *comparison.level < subject->levels.size(); ++*comparison.level)
            addComparisonTables(blocks, project, comparison);
        const auto strongest = std::ranges::max_element(subject->levels, {}, [](const LevelAssessment& level) {
            return peakOf(level.response.drift).value_or(Peak()).value;
        });
        comparison.level = static_cast<std::size_t>(strongest - subject->levels.begin());
    } else {
        addComparisonTables(blocks, project, comparison);
    }
    if (const QString note = mixedPricesNote(comparison); !note.isEmpty())
        blocks.emplace_back(ParagraphBlock{note, ParagraphBlock::Look::Note});
    blocks.emplace_back(
        stackRowBlock({project.building, comparison.dampers(project)},
                      ReportText::tr("Elevations of the layouts, with the devices drawn to a common scale.")));
    addFigureRows(blocks, comparisonFigures(project, comparison), comparisonCaption(comparison));
    return blocks;
}

} // namespace

ReportSection comparisonSection() {
    return {"comparison", ReportText::tr("Comparison"), 800,
            [](const Project& project) {
                return hasStories(project) && project.layouts.size() + (project.goal ? 1 : 0) > 1;
            },
            buildComparison};
}

} // namespace dashpot::ui
