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

void addDifferences(Blocks& blocks, const Project& project, const Comparison& comparison) {
    if (const Table table = differenceTable(project, comparison, compareSettings(project).baseline);
        table.columns.size() > 1)
        blocks.emplace_back(TableBlock{table, table.title + u'.'});
}

Table withColumns(const Table& table, const std::function<bool(std::size_t)>& chosen) {
    Table part;
    for (std::size_t column = 0; column < table.columns.size(); ++column) {
        std::vector<Cell> cells;
        for (std::size_t row = 0; row < table.rows.size(); ++row)
            cells.push_back(table.at(row, column));
        if (column == 0 || chosen(column))
            part.addColumn(table.columns[column], std::move(cells));
    }
    return part;
}

/// The columns that are the same at every level stand once, and each level has a table of its responses.
void addLevelTables(Blocks& blocks, const Project& project, Comparison comparison, std::size_t levels) {
    std::vector<Table> tables;
    for (comparison.level = 0; *comparison.level < levels; ++*comparison.level)
        tables.push_back(comparisonTable(project, comparison));
    std::size_t first = tables.front().columns.size();
    std::size_t last = 0;
    bool alike = true;
    for (const Table& table : tables) {
        alike = alike && table.columns.size() == tables.front().columns.size();
        for (std::size_t row = 0; row < table.rows.size(); ++row)
            for (std::size_t column = 0; column < table.columns.size(); ++column)
                if (table.at(row, column) != tables.front().at(row, column)) {
                    first = std::min(first, column);
                    last = std::max(last, column);
                }
    }
    const bool split = alike && first <= last;
    const auto isOfLevel = [&](std::size_t column) { return !split || (column >= first && column <= last); };
    if (split)
        blocks.emplace_back(TableBlock{withColumns(tables.front(), std::not_fn(isOfLevel)),
                                       ReportText::tr("The layouts compared.") + u' ' +
                                           ReportText::tr("The cost, the D/C ratio and the result cover all levels.")});
    for (comparison.level = 0; *comparison.level < levels; ++*comparison.level) {
        blocks.emplace_back(
            TableBlock{withColumns(tables[*comparison.level], isOfLevel), comparisonCaption(comparison)});
        addDifferences(blocks, project, comparison);
    }
}

/// Each level has its own statistic and limits, so each has its table. The figures are those of the strongest.
Blocks buildComparison(const ReportInput& input) {
    const Project& project = input.project;
    Comparison comparison = input.analysis.comparison;
    if (comparison.layouts.size() < 2)
        return {};
    Blocks blocks;
    if (const Assessment* subject = comparison.shown(input.analysis.subject()); subject && subject->levels.size() > 1) {
        addLevelTables(blocks, project, comparison, subject->levels.size());
        const auto strongest = std::ranges::max_element(subject->levels, {}, [](const LevelAssessment& level) {
            return peakOf(level.response.drift).value_or(Peak()).value;
        });
        comparison.level = static_cast<std::size_t>(strongest - subject->levels.begin());
    } else {
        blocks.emplace_back(TableBlock{comparisonTable(project, comparison), comparisonCaption(comparison)});
        addDifferences(blocks, project, comparison);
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
