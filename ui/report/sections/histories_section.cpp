#include "ui/figures/verify/device_results.h"
#include "ui/figures/verify/history_figures.h"
#include "ui/figures/verify/line_run.h"
#include "ui/report/report_text.h"
#include "ui/report/sections/subject_figures.h"

#include <set>

namespace dashpot::ui {
namespace {

constexpr std::size_t mostLoops = 12;

/// From the roof down. Of too many, the one with the largest force of each type, and then the next largest.
std::vector<std::size_t> devicesWithLoops(const std::vector<Damper>& dampers, const HistoryResult& run) {
    std::vector<std::size_t> byForce = devicesTopDown(dampers);
    std::ranges::stable_sort(byForce, std::greater(), [&](std::size_t i) { return run.dampers[i].force; });
    std::set<std::string> types;
    std::set<std::size_t> chosen;
    for (const std::size_t i : byForce)
        if (types.insert(deviceTypeOf(dampers[i]).key).second)
            chosen.insert(i);
    for (const std::size_t i : byForce)
        if (chosen.size() < mostLoops)
            chosen.insert(i);
    std::vector<std::size_t> order = devicesTopDown(dampers);
    std::erase_if(order, [&](std::size_t i) { return !chosen.contains(i); });
    return order;
}

void addGoverningRun(Blocks& blocks, const ReportInput& input, std::size_t motion) {
    const Verification& verification = *input.analysis.verification;
    const Building& building = input.project.building;
    const Units units(input.project.display);
    const auto whole = std::make_shared<const HistoryResult>(withHistories(verification, motion, input.task));
    const std::size_t line = lineOfMaxDrift(building, whole->peaks);
    const LineRun shown = runOnLine(verification, motion, whole, line);
    const auto isolator = std::ranges::find_if(building.stories, &Story::isolator);
    const std::size_t story = isolator != building.stories.end()
                                  ? static_cast<std::size_t>(isolator - building.stories.begin())
                                  : storyOfMaxDriftRatio(building, shown.run->peaks.drift);
    const QString name = QString::fromStdString(verification.motions[motion].name);
    const QString under =
        building.isPlan()
            ? ReportText::tr("Line %1, under “%2”.").arg(QString::fromStdString(building.lines[line].name), name)
            : ReportText::tr("Under “%1”.").arg(name);
    blocks.emplace_back(HeadingBlock{ReportText::tr("Governing ground motion")});
    blocks.emplace_back(FiguresBlock{
        {groundFigure(shown.load, *shown.run, units)}, ReportText::tr("Ground acceleration.") + u' ' + under, 105});
    blocks.emplace_back(FiguresBlock{{traceFigure(Trace::Drift, shown.building, *shown.run, story, units)},
                                     ReportText::tr("Story drift history.") + u' ' + under,
                                     125});
    blocks.emplace_back(FiguresBlock{
        {energyFigure(*whole, units), frameLoopFigure(*shown.run->histories, story, units)},
        ReportText::tr("Energy balance of the building, and hysteresis loop of the governing story.") + u' ' + under,
        190});

    std::vector<Figure> loops;
    for (const std::size_t i : devicesWithLoops(verification.dampers, *whole))
        loops.push_back(deviceLoopFigure(verification.dampers[i], whole->histories->devices[i], units));
    const QString caption =
        loops.size() == verification.dampers.size()
            ? ReportText::tr("Device hysteresis loops under “%1”.").arg(name)
            : ReportText::tr("Hysteresis loops of the %1 devices with the largest forces under “%2”.")
                  .arg(loops.size())
                  .arg(name);
    for (std::vector<Figure>& row : evenRows(std::move(loops)))
        blocks.emplace_back(FiguresBlock{std::move(row), caption, 135});
}

Blocks buildHistories(const ReportInput& input) {
    const ReportAnalysis& analysis = input.analysis;
    Blocks blocks;
    if (!analysis.verification)
        return blocks;
    const Verification& verification = *analysis.verification;
    if (!verification.dampers.empty()) {
        blocks.emplace_back(HeadingBlock{ReportText::tr("Device demands")});
        for (const LevelReview& level : analysis.review.levels)
            blocks.emplace_back(TableBlock{devicePeakTable(verification, level.group, Units(input.project.display)),
                                           ReportText::tr("Peak device demands, as horizontal totals per bay.") + u' ' +
                                               reviewBasisSentence(level)});
    }
    const Assessment* firmest = analysis.subject().firmest();
    const LevelReview* governing = firmest != nullptr ? analysis.reviewOfLevel(firmest->governingLevel) : nullptr;
    addGoverningRun(blocks, input,
                    governing != nullptr ? governingRun(verification, governing->group) : verification.worstMotion());
    return blocks;
}

} // namespace

ReportSection historiesSection() {
    return {"histories", ReportText::tr("Devices and time histories"), 710, hasGroundMotions, buildHistories};
}

} // namespace dashpot::ui
