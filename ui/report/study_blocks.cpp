#include "ui/report/study_blocks.h"

#include "core/model/error.h"

namespace dashpot::ui {

void addStudyPart(Blocks& blocks, const QString& heading, std::size_t columns,
                  const std::function<StudySheet()>& make) {
    blocks.emplace_back(HeadingBlock{heading});
    StudySheet sheet;
    try {
        sheet = make();
    } catch (const InputError& error) {
        blocks.emplace_back(WarningBlock{QString::fromUtf8(error.what())});
        return;
    }
    blocks.emplace_back(ParagraphBlock{sheet.summary});
    for (std::size_t first = 0; first < sheet.figures.size(); first += columns) {
        FiguresBlock row;
        QStringList titles;
        for (std::size_t i = first; i < std::min(first + columns, sheet.figures.size()); ++i) {
            titles << sheet.figures[i].title;
            row.figures.push_back(std::move(sheet.figures[i]));
        }
        row.caption = titles.join("; ");
        blocks.emplace_back(std::move(row));
    }
    if (!sheet.table.rows.empty())
        blocks.emplace_back(TableBlock{std::move(sheet.table)});
    for (const std::string& warning : sheet.warnings) {
        const QString text = QString::fromStdString(warning);
        if (std::none_of(blocks.begin(), blocks.end(), [&](const Block& block) {
                return std::holds_alternative<WarningBlock>(block) && std::get<WarningBlock>(block).text == text;
            }))
            blocks.emplace_back(WarningBlock{text});
    }
}

} // namespace dashpot::ui
