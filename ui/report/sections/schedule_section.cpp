#include "core/design/schedule/device_check.h"
#include "core/model/error.h"
#include "ui/figures/schedule/schedule_figures.h"
#include "ui/report/report_section.h"

#include <QCoreApplication>

namespace dashpot::ui {
namespace {

struct ScheduleReport {
    Q_DECLARE_TR_FUNCTIONS(ScheduleReport)
};

bool hasKeptSchedule(const Project& project) {
    return std::any_of(project.layouts.begin(), project.layouts.end(),
                       [](const Layout& layout) { return !layout.devices.empty(); });
}

bool hasSchedule(const Project& project) {
    const bool hasOwnSettings = project.schedule && *project.schedule != *newProjectSchedule();
    return project.goal && !project.building.stories.empty() && (hasOwnSettings || hasKeptSchedule(project));
}

void addSchedule(Blocks& blocks, const ScheduleCheck& schedule, const Verdict& verdict, const Units& units) {
    using Look = ParagraphBlock::Look;
    blocks.emplace_back(
        ParagraphBlock{verdict.headline + ' ' + verdict.detail, schedule.passes() ? Look::Good : Look::Bad});
    addWarnings(blocks, schedule.assessment.warnings);
    if (schedule.lines.empty())
        return;
    blocks.emplace_back(
        TableBlock{scheduleTable(schedule, units),
                   ScheduleReport::tr("Peak demand and rating of one device along its axis, under the governing ground "
                                      "motion. The demand/capacity ratio includes the margin.")});
    blocks.emplace_back(TableBlock{orderTable(schedule, units),
                                   ScheduleReport::tr("Bill of devices. Prices are in the catalogue's currency.")});
}

/// A kept schedule is checked afresh, since the building, the goal or the catalogue may have changed.
void addKeptSchedule(Blocks& blocks, const Layout& layout, const ReportInput& input) {
    blocks.emplace_back(HeadingBlock{QString::fromStdString(layout.name)});
    try {
        const ScheduleCheck schedule = checkKeptSchedule(input.project, layout, input.cache, input.task.quiet());
        if (const std::string warning = deviceCheckOf(layout, schedule).warning; !warning.empty())
            blocks.emplace_back(WarningBlock{QString::fromStdString(warning)});
        addSchedule(blocks, schedule, scheduleVerdict(schedule), Units(input.project.display));
    } catch (const InputError& error) {
        blocks.emplace_back(
            WarningBlock{ScheduleReport::tr("The devices of “%1” could not be checked: %2.")
                             .arg(QString::fromStdString(layout.name), QString::fromStdString(error.cause()))});
    }
}

Blocks buildSchedule(const ReportInput& input) {
    const Project& project = input.project;
    const Units units(project.display);
    Blocks blocks{ParagraphBlock{scheduleRulesText(scheduleSettings(project), units)}};
    if (project.building.isPlan())
        blocks.emplace_back(
            ParagraphBlock{ScheduleReport::tr("Each story rule applies to every frame line of that story.")});
    addWarnings(blocks, catalogWarnings(project));
    for (const Layout& layout : project.layouts)
        if (!layout.devices.empty())
            addKeptSchedule(blocks, layout, input);
    if (hasKeptSchedule(project))
        return blocks;
    const ScheduleResult result = findSchedule(project, input.cache, {}, input.task);
    addSchedule(blocks, result.schedule, scheduleVerdict(result), units);
    return blocks;
}

} // namespace

ReportSection scheduleSection() {
    return {"schedule", ScheduleReport::tr("Damper schedule"), 650, hasSchedule, buildSchedule};
}

} // namespace dashpot::ui
