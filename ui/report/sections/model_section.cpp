#include "core/model/constants.h"
#include "ui/report/report_analysis.h"
#include "ui/report/report_section.h"
#include "ui/report/report_text.h"

namespace dashpot::ui {
namespace {

/// Adds nothing if no story has a value.
void addStoryColumn(Table& table, const Project& project, const QString& heading, Dimension dimension,
                    const std::function<std::optional<double>(const Story&)>& value) {
    std::vector<double> values;
    for (const Story& story : project.building.stories)
        values.push_back(value(story).value_or(NAN));
    const Units units(project.display);
    if (std::none_of(values.begin(), values.end(), [](double one) { return std::isfinite(one); }))
        return;
    if (dimension != Dimension::None) {
        table.addNumbers({heading, units.symbol(dimension)}, values, units.factor(dimension));
        return;
    }
    std::vector<Cell> ratios;
    for (const double ratio : values)
        ratios.push_back(std::isfinite(ratio) ? Cell(formatNumber(ratio), ratio) : Cell::none());
    table.addColumn({heading}, std::move(ratios));
}

Table reportedStories(const Project& project) {
    Table table{ReportText::tr("The stories. A story's mass is that of the floor above it.")};
    table.addIndex(ReportText::tr("Story"), project.building.stories.size());
    addStoryColumn(table, project, ReportText::tr("Height"), Dimension::Length, &Story::height);
    if (project.display.weight)
        addStoryColumn(table, project, ReportText::tr("Weight"), Dimension::Force,
                       [](const Story& story) { return story.mass * standardGravity; });
    else
        addStoryColumn(table, project, ReportText::tr("Mass"), Dimension::Mass, &Story::mass);
    addStoryColumn(table, project, ReportText::tr("Stiffness"), Dimension::Stiffness, &Story::stiffness);
    addStoryColumn(table, project, ReportText::tr("Yield force"), Dimension::Force, &Story::yieldForce);
    addStoryColumn(table, project, ReportText::tr("Post-yield ratio"), Dimension::None,
                   [](const Story& story) { return story.yieldForce ? story.postYieldRatio : NAN; });
    addStoryColumn(table, project, ReportText::tr("Slip share"), Dimension::None,
                   [](const Story& story) { return story.yieldForce && story.slipShare > 0 ? story.slipShare : NAN; });
    return table;
}

Table reportedHystereticDampers(const Project& project) {
    Table table{ReportText::tr("The hysteretic dampers beside the frame.")};
    table.addIndex(ReportText::tr("Story"), project.building.stories.size());
    const auto add = [&](const QString& heading, Dimension dimension, auto member) {
        addStoryColumn(table, project, heading, dimension, [member](const Story& story) -> std::optional<double> {
            return story.hystereticDamper ? std::optional<double>(*story.hystereticDamper.*member) : std::nullopt;
        });
    };
    add(ReportText::tr("Stiffness"), Dimension::Stiffness, &HystereticDamper::stiffness);
    add(ReportText::tr("Yield force"), Dimension::Force, &HystereticDamper::yieldForce);
    add(ReportText::tr("Second slope ratio"), Dimension::None, &HystereticDamper::secondSlopeRatio);
    add(ReportText::tr("Ultimate force"), Dimension::Force, &HystereticDamper::ultimateForce);
    std::erase_if(table.rows, [](const std::vector<Cell>& row) { return row.size() < 2 || !row[1].number; });
    return table;
}

Blocks buildModel(const ReportInput& input) {
    const Building& building = input.project.building;
    const Units units(input.project.display);
    double height = 0;
    for (const Story& story : building.stories)
        height += story.height;
    const double mass = carriedMass(building).front();
    Blocks blocks{ParagraphBlock{ReportText::tr("The model is the %1-story shear stack with one horizontal freedom a "
                                                "floor. It is %2 high, has a mass of %3 and weighs %4.")
                                     .arg(building.stories.size())
                                     .arg(units.text(height, Dimension::Length), units.text(mass, Dimension::Mass),
                                          units.text(mass * standardGravity, Dimension::Force))},
                  TableBlock{reportedStories(input.project)}};
    if (Table dampers = reportedHystereticDampers(input.project); !dampers.rows.empty())
        blocks.emplace_back(TableBlock{std::move(dampers)});
    return blocks;
}

} // namespace

ReportSection modelSection() {
    return {"model", ReportText::tr("Model", "of the building"), 200, hasStories, buildModel};
}

} // namespace dashpot::ui
