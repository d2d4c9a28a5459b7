#include "ui/report/layout/summary_page.h"

#include "ui/report/layout/block_flow.h"
#include "ui/report/layout/front_matter.h"
#include "ui/report/layout/table_flow.h"
#include "ui/report/report_text.h"

namespace dashpot::ui {
namespace {

bool fitsOnePage(const SummaryPage& page) {
    constexpr double slack = 24; // A word processor sets the same page a little differently.
    ReportPages report = blankReport(page.settings);
    PageFlow flow(report);
    addTitleBlock(flow, page.settings);
    BlockFlow(flow).add(page.summary);
    return report.pages.size() == 1 && flow.room() >= slack;
}

/// The tables with an OK/NG column: the pass/fail matrix, and then the alternatives.
bool isJudgedTable(const Block& block) {
    const auto* table = std::get_if<TableBlock>(&block);
    return table != nullptr && firstVerdictColumn(table->table);
}

void shortenMatrix(SummaryPage& page, TableBlock& matrix) {
    const TableBlock whole = matrix;
    std::vector<std::vector<Cell>>& rows = matrix.table.rows;
    const std::size_t ratio = firstVerdictColumn(matrix.table).value_or(1) - 1;
    while (rows.size() > 1 && !fitsOnePage(page)) {
        rows.erase(std::ranges::min_element(
            rows, {}, [&](const std::vector<Cell>& row) { return row[ratio].number.value_or(INFINITY); }));
        matrix.caption = ReportText::tr("Pass/fail matrix: the %1 highest demand/capacity (D/C) ratios of %2. The "
                                        "complete matrix follows the contents.")
                             .arg(rows.size())
                             .arg(whole.table.rows.size());
    }
    if (rows.size() < whole.table.rows.size())
        page.overflow.emplace_back(whole);
}

} // namespace

SummaryPage fitSummaryPage(const Chapter& summary, const ReportSettings& settings) {
    SummaryPage page{settings, summary};
    Blocks& blocks = page.summary.blocks;
    if (fitsOnePage(page))
        return page;
    for (Block& block : blocks)
        if (auto* figures = std::get_if<FiguresBlock>(&block))
            figures->height = 120;
    if (fitsOnePage(page))
        return page;
    std::erase_if(blocks, [](const Block& block) { return std::holds_alternative<FiguresBlock>(block); });
    const QString notes = QString::fromStdString(settings.notes);
    if ((notes.size() > 200 || notes.count(u'\n') > 1) && !fitsOnePage(page)) {
        page.overflow.emplace_back(ParagraphBlock{ReportText::tr("Notes") + u'\n' + notes});
        page.settings.notes = ReportText::tr("The notes follow the contents.").toStdString();
    }

    const auto matrix = std::ranges::find_if(blocks, isJudgedTable);
    if (matrix == blocks.end() || fitsOnePage(page))
        return page;
    blocks.erase(std::remove_if(matrix + 1, blocks.end(), isJudgedTable), blocks.end());
    shortenMatrix(page, std::get<TableBlock>(*matrix));
    return page;
}

} // namespace dashpot::ui
