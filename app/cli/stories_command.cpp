#include "app/cli/command.h"
#include "app/cli/text_table.h"
#include "core/analysis/linear/stick_periods.h"
#include "core/io/project/project_file.h"
#include "core/io/stories/building_import.h"
#include "core/io/text/file_options.h"
#include "core/io/text/missing_answer.h"
#include "core/io/zip.h"
#include "core/model/plan.h"
#include "core/model/text.h"

#include <QFileInfo>

#include <fmt/ranges.h>

#include <algorithm>

namespace dashpot::cli {
namespace {

std::string chosenWord(const Arguments& arguments, const std::string& option, const std::vector<std::string>& words) {
    const Parameter word(arguments.path(option).toLower().toStdString());
    return FileOptions("--" + option, {{option, word}}).choice(option, words);
}

std::optional<PlanPoint> chosenPoint(const Arguments& arguments, const std::string& option) {
    const std::vector<double> numbers = arguments.numbers(option);
    if (numbers.empty())
        return std::nullopt;
    if (numbers.size() != 2)
        throw InputError("--" + option, sentence("give two numbers, X,Y"));
    return PlanPoint{numbers[0], numbers[1]};
}

BuildingChoices chosenImport(const Arguments& arguments) {
    BuildingChoices choices{.height = arguments.number("height"),
                            .hysteresis = chosenWord(arguments, "hysteresis", hysteresisKeys()),
                            .plan = arguments.has("plan") || arguments.has("plan-size"),
                            .planSize = chosenPoint(arguments, "plan-size"),
                            .planOrigin = chosenPoint(arguments, "plan-origin"),
                            .pushover = arguments.has("pushover") || arguments.has("end-drift-ratio"),
                            .endDriftRatio = arguments.number("end-drift-ratio")};
    if (const std::string direction = chosenWord(arguments, "direction", {"x", "y"}); !direction.empty())
        choices.direction = direction == "x" ? Direction::X : Direction::Y;
    if (choices.plan && choices.direction)
        throw InputError("--direction", sentence("a plan has both directions"));
    if (const std::string order = chosenWord(arguments, "order", {"bottom-up", "top-down"}); !order.empty())
        choices.order = order == "top-down" ? StoryOrder::TopDown : StoryOrder::BottomUp;
    for (const QString& name : arguments.path("case").split(',', Qt::SkipEmptyParts))
        choices.loadCases.push_back(name.trimmed().toStdString());
    return choices;
}

StoryTables chosenTables(const Arguments& arguments) {
    Parameters options;
    for (const char* key : {"decimal", "encoding", "sheet", "hidden"})
        if (arguments.has(key))
            options[key] = arguments.text(key);
    std::vector<ImportedFile> files;
    for (const QString& path : arguments.files())
        files.push_back({QFileInfo(path).fileName().toStdString(),
                         std::make_shared<const std::string>(readTableFile(path)), options});
    StoryTables tables = findStoryTables(files);
    const QStringList lists = arguments.has("columns") ? arguments.path("columns").split(';') : QStringList();
    try {
        if (static_cast<std::size_t>(lists.size()) > tables.sources.size())
            throw InputError("",
                             sentence("it has {} lists, but there are {} tables", lists.size(), tables.sources.size()));
        for (qsizetype i = 0; i < lists.size(); ++i)
            if (StoryMapping& mapping = tables.sources[static_cast<std::size_t>(i)].mapping; !lists[i].isEmpty())
                mapping.columns = parseColumnList(lists[i].toStdString());
    } catch (const InputError& error) {
        throw error.within("--columns");
    }
    return tables;
}

ImportedBuilding importedOperands(const Arguments& arguments) {
    const BuildingChoices choices = chosenImport(arguments);
    StoryTables tables;
    try {
        tables = chosenTables(arguments);
        return importBuilding(tables, choices);
    } catch (const MissingAnswer& missing) {
        if (missing.field() != "columns")
            throw missing.onCommandLine();
        std::vector<std::string> lists;
        for (const StorySource& source : tables.sources)
            lists.push_back(columnList(source.mapping.columns));
        std::string message =
            sentence("{}. Give --columns with an entry for each, such as story,weight:kN,stiffness:kN/mm,-,height:m",
                     missing.question());
        message += sentence(". The headings were read as {}", fmt::to_string(fmt::join(lists, ";")));
        for (const std::string& warning : tables.warnings)
            message += ". " + warning;
        throw InputError(missing.place(), message);
    }
}

/// Leaves out the columns that no story has.
class StoryText {
public:
    explicit StoryText(const std::vector<Story>& stories) : m_stories(stories) {
        m_table.index(sentence("Story"), stories.size());
        words(sentence("Name"), [](const Story& story) { return story.name; });
    }

    template <typename Read>
    void words(const std::string& heading, const Read& read) {
        std::vector<std::string> cells;
        for (const Story& story : m_stories)
            cells.push_back(read(story));
        if (std::any_of(cells.begin(), cells.end(), [](const std::string& cell) { return !cell.empty(); }))
            m_table.column(heading, cells);
    }

    template <typename Read>
    void numbers(const std::string& heading, double factor, const Read& read) {
        words(heading, [&](const Story& story) {
            const std::optional<double> value = read(story);
            return value ? readable(*value * factor) : "";
        });
    }

    [[nodiscard]] std::string text() const { return m_table.text(); }

private:
    const std::vector<Story>& m_stories;
    TextTable m_table;
};

std::string stackText(const Building& stack) {
    StoryText table(stack.stories);
    table.numbers(sentence("Mass (t)"), 1e-3, [](const Story& s) { return s.mass; });
    table.numbers(sentence("Stiffness (kN/mm)"), 1e-6, [](const Story& s) { return s.stiffness; });
    table.numbers(sentence("Height (m)"), 1, [](const Story& s) { return s.height; });
    table.numbers(sentence("Cracking force (kN)"), 1e-3, [](const Story& s) { return s.degradation.crackForce; });
    table.numbers("K2/K1", 1, [](const Story& s) { return s.degradation.crackedRatio; });
    table.words(sentence("Yield force (kN)"),
                [](const Story& s) { return s.yieldForce ? readable(*s.yieldForce / 1000) : sentence("elastic"); });
    table.words(sentence("Post-yield ratio"),
                [](const Story& s) { return s.yieldForce ? readable(s.postYieldRatio) : ""; });
    table.words(sentence("Hysteresis"), [](const Story& s) { return s.yieldForce ? s.degradation.hysteresis : ""; });
    table.numbers(sentence("Unloading exponent"), 1, [](const Story& s) { return s.degradation.unloadingExponent; });
    table.numbers("EI (kN·m²)", 1e-3, [](const Story& s) { return s.bendingStiffness; });
    return table.text();
}

std::string planText(const Building& plan) {
    std::vector<std::vector<double>> values(6);
    for (std::size_t i = 0; i < plan.stories.size(); ++i) {
        const Story& story = plan.stories[i];
        const StoryRigidity rigidity = storyRigidity(plan, i);
        std::size_t column = 0;
        for (const double value : {story.center.x, story.center.y, rigidity.center.x, rigidity.center.y, story.inertia,
                                   rigidity.torsionalStiffness})
            values[column++].push_back(value);
    }
    return sentence("Along X:\n") + stackText(directionalStack(plan, Direction::X)) + sentence("Along Y:\n") +
           stackText(directionalStack(plan, Direction::Y)) +
           TextTable()
               .index(sentence("Story"), plan.stories.size())
               .column("XCM (m)", values[0])
               .column("YCM (m)", values[1])
               .column("XCR (m)", values[2])
               .column("YCR (m)", values[3])
               .column(sentence("Inertia (t·m²)"), values[4], 1e-3)
               .column(sentence("Torsional stiffness (MN·m/rad)"), values[5], 1e-6)
               .text();
}

void addPushovers(const std::vector<StoryPushover>& pushovers, Output& output) {
    std::vector<std::string> stories;
    std::vector<double> ends;
    std::vector<double> errors;
    for (const StoryPushover& pushover : pushovers) {
        const Trilinear& fit = pushover.fit;
        const char* direction = pushover.direction == Direction::X ? "x" : "y";
        output.json["pushover"].push_back({{"story", pushover.story + 1},
                                           {"direction", direction},
                                           {"drift", {fit.crack.drift, fit.yield.drift, fit.end.drift}},
                                           {"force", {fit.crack.force, fit.yield.force, fit.end.force}},
                                           {"error", pushover.error}});
        stories.push_back(fmt::format("{} {}", pushover.story + 1, direction));
        ends.push_back(fit.end.drift);
        errors.push_back(pushover.error);
    }
    if (!pushovers.empty())
        output.text += TextTable()
                           .column(sentence("Story"), stories)
                           .column(sentence("End of fit (mm)"), ends, 1e3)
                           .column(sentence("RMS error (%)"), errors, 100)
                           .text();
}

void addPeriodCheck(const PeriodCheck& check, Output& output) {
    Json& json = output.json["periods"] = {{"given", check.given}, {"model", check.stick}};
    if (const std::optional<PeriodFit>& fit = check.fit) {
        json.update({{"fitted", fit->after}, {"stiffness_factor", fit->stiffnessFactor}});
        if (fit->bendingShare)
            json["bending_share"] = *fit->bendingShare;
    }
    output.text += TextTable()
                       .index(sentence("Mode"), check.given.size())
                       .column(sentence("Given period (s)"), check.given)
                       .column(sentence("As imported (s)"), check.stick)
                       .column(sentence("Fitted (s)"), check.fitted())
                       .text() +
                   check.summary + '\n';
    if (!check.agrees)
        output.warnings.push_back(sentence("The model's periods differ from those given by more than 5%."));
}

/// With the keys of a project file.
Json buildingJson(const Building& building) {
    const std::vector<ZipEntry> entries = readZip(projectArchive(Project{building}));
    Json json = Json::parse(entries.front().bytes)["building"];
    json.erase("damping");
    json.erase("p_delta");
    for (Json& story : json["stories"])
        if (story.contains("yield_force") && !story.contains("post_yield_ratio"))
            story["post_yield_ratio"] = 0.0;
    return json;
}

Output runStories(Arguments& arguments) {
    const ImportedBuilding imported = importedOperands(arguments);
    std::optional<PeriodCheck> check;
    if (arguments.has("periods") || arguments.has("fit-periods"))
        try {
            check = checkPeriods(imported.building, arguments.numbers("periods"), arguments.has("fit-periods"));
        } catch (const InputError& error) {
            throw InputError("--periods", error.cause());
        }
    const Building& building = check && check->fit ? check->fit->building : imported.building;
    if (arguments.has("out"))
        saveProject(Project{building}, arguments.projectOutputPath("out"));
    Output output{buildingJson(building), building.isPlan() ? planText(building) : stackText(building),
                  imported.warnings};
    if (imported.hasBothDirections && !building.isPlan())
        output.json["direction"] = imported.direction == Direction::X ? "x" : "y";
    output.text += sentence("Columns used:\n");
    for (const TakenColumn& column : imported.columns) {
        output.text += "  " + column.text + '\n';
        output.json["columns"].push_back(column.text);
    }
    addPushovers(imported.pushovers, output);
    if (check)
        addPeriodCheck(*check, output);
    else
        output.text += sentence("The first period is about {:.3g} s.\n", imported.period);
    return output;
}

} // namespace

Command storiesCommand() {
    return {"stories",
            "FILE...",
            "Read a building from story tables (CSV, Excel, ETABS, SS7, YJK), and print it or save it as a project",
            {{"direction", "D", "x or y, where the tables have both; by default x"},
             {"case", "NAMES", "the load case to use where a table has several; for a plan, one for each direction"},
             {"columns", "LIST",
              "the type of each column, such as story,weight:kN,stiffness:kN/mm,-,height:m; \";\" separates tables"},
             {"order", "O", "bottom-up or top-down; overrides the story numbers"},
             {"height", "M", "the height of every story, where no column gives it"},
             {"hysteresis", "RULE", "the hysteresis rule of every story that yields, such as takeda"},
             {"plan", "", "make a plan model from both directions and the centres of mass and rigidity"},
             {"plan-size", "X,Y", "the size of the plan, in m"},
             {"plan-origin", "X,Y", "the plan's lower left corner in the tables' coordinates, in m; by default 0,0"},
             {"pushover", "", "fit the pushover curves even where their file also gives a stiffness"},
             {"end-drift-ratio", "R", "where the fit of each curve ends; by default at its last point"},
             {"periods", "LIST", "the frame program's periods in s, longest first, to check the model against"},
             {"fit-periods", "", "fit the stiffness to --periods and, from two or more, the bending contribution"},
             {"decimal", "MARK", "point or comma"},
             {"encoding", "NAME", "UTF-8, UTF-16LE, UTF-16BE, Shift-JIS, GBK or Windows-1252"},
             {"sheet", "NAME", "read only this sheet of a workbook"},
             {"hidden", "H", "skip (the default) or read a workbook's hidden rows and columns"},
             {"out", "PROJECT", "save a new project with this building"}},
            runStories};
}

} // namespace dashpot::cli
