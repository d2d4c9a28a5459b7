#include "app/cli/command.h"
#include "app/cli/text_table.h"
#include "core/io/files.h"
#include "core/io/project/project_file.h"
#include "core/io/stories/story_import.h"
#include "core/io/text/file_options.h"
#include "core/io/text/missing_answer.h"
#include "core/model/text.h"

#include <QFileInfo>

#include <fmt/format.h>

#include <algorithm>

namespace dashpot::cli {
namespace {

/// From "story,weight:kN,-,stiffness:kN/mm".
std::vector<ColumnUse> columnsOption(const QString& list) {
    const std::vector<std::string>& keys = storyColumnKeys();
    std::vector<ColumnUse> columns;
    for (const QString& entry : list.split(',')) {
        const std::string key = entry.section(':', 0, 0).trimmed().toStdString();
        const auto found = std::find(keys.begin(), keys.end(), key);
        if (found == keys.end())
            throw InputError("--columns",
                             sentence("\"{}\" is not one of {}", key, fmt::to_string(fmt::join(keys, ", "))));
        const auto holds = static_cast<StoryColumn>(found - keys.begin());
        columns.push_back({holds, columnUnitNamed(holds, entry.section(':', 1).toStdString())});
        if (columns.back().unit.empty() && !columnUnits(holds).empty())
            throw InputError("--columns", sentence("{} needs a colon and then one of {}", key,
                                                   fmt::to_string(fmt::join(columnUnits(holds), ", "))));
    }
    return columns;
}

ImportedStories storiesOperand(const Arguments& arguments) {
    const std::string name = QFileInfo(arguments.file()).fileName().toStdString();
    Parameters options;
    for (const char* key : {"decimal", "encoding", "sheet", "order"})
        if (arguments.has(key))
            options[key] = arguments.text(key);
    try {
        const CellTable table = readCellTable(name, readFile(arguments.file()), options);
        StoryMapping mapping = guessStoryMapping(table);
        if (arguments.has("columns"))
            mapping.columns = columnsOption(arguments.path("columns"));
        if (const std::string order = FileOptions(name, options).choice("order", {"bottom-up", "top-down"});
            !order.empty())
            mapping.order = order == "top-down" ? StoryOrder::TopDown : StoryOrder::BottomUp;
        mapping.height = arguments.number("height");
        return importStories(name, table, mapping);
    } catch (const MissingAnswer& missing) {
        if (missing.field() != "columns")
            throw missing.onCommandLine();
        throw InputError(
            name,
            sentence("{}. Give --columns with an entry for each, such as story,weight:kN,stiffness:kN/mm,-,height:m",
                     missing.question()));
    }
}

Output runStories(Arguments& arguments) {
    const ImportedStories imported = storiesOperand(arguments);
    if (arguments.has("out"))
        saveProject(Project{{imported.stories}}, arguments.projectOutputPath("out"));
    const auto listOf = [&](double Story::*member) {
        std::vector<double> values;
        for (const Story& story : imported.stories)
            values.push_back(story.*member);
        return values;
    };
    Output output{.warnings = imported.warnings};
    std::vector<std::string> strengths;
    for (const Story& story : imported.stories) {
        Json object = {{"mass", story.mass}, {"stiffness", story.stiffness}, {"height", story.height}};
        if (story.yieldForce)
            object.update({{"yield_force", *story.yieldForce}, {"post_yield_ratio", story.postYieldRatio}});
        output.json["stories"].push_back(std::move(object));
        strengths.push_back(story.yieldForce ? readable(*story.yieldForce / 1000) : sentence("elastic"));
    }
    output.text = TextTable()
                      .index(sentence("Story"), imported.stories.size())
                      .column(sentence("Mass (t)"), listOf(&Story::mass), 1e-3)
                      .column(sentence("Stiffness (kN/mm)"), listOf(&Story::stiffness), 1e-6)
                      .column(sentence("Height (m)"), listOf(&Story::height))
                      .column(sentence("Yield force (kN)"), strengths)
                      .text() +
                  sentence("The first period is about {:.3g} s.\n", imported.period);
    return output;
}

} // namespace

Command storiesCommand() {
    return {"stories",
            "FILE",
            "Read a story table from CSV or .xlsx, and print it or save it as a project",
            {{"columns", "LIST", "what each column holds, such as story,weight:kN,stiffness:kN/mm,-,height:m"},
             {"order", "O", "bottom-up or top-down; overrides the story numbers"},
             {"height", "M", "the height of every story, where no column gives it"},
             {"decimal", "MARK", "point or comma"},
             {"encoding", "NAME", "UTF-8, UTF-16LE, UTF-16BE, Shift-JIS, GBK or Windows-1252"},
             {"sheet", "NAME", "the sheet of an .xlsx workbook"},
             {"out", "PROJECT", "save a new project with these stories"}},
            runStories};
}

} // namespace dashpot::cli
