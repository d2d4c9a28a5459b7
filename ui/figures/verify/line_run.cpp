#include "ui/figures/verify/line_run.h"

#include "core/numerics/magnitude.h"
#include "ui/editors/stack/stack_drawing.h"

namespace dashpot::ui {

LineRun runOnLine(const Verification& verification, std::size_t motion, std::shared_ptr<const HistoryResult> run,
                  std::size_t line) {
    const Building& building = verification.project.building;
    Load load = verification.motions.at(motion).load;
    if (!building.isPlan())
        return {building, verification.dampers, std::move(load), std::move(run)};

    const FrameLine& frame = building.lines.at(line);
    HistoryResult own{.peaks = run->peaks.lines[line],
                      .energy = run->energy,
                      .collapsed = run->collapsed,
                      .secondImpulse = run->secondImpulse,
                      .duration = run->duration,
                      .histories = run->histories->lines[line]};
    own.histories->energy = run->histories->energy;
    own.peaks.shear.front() = largestMagnitude(own.histories->baseShear);
    std::vector<Damper> dampers;
    for (std::size_t i = 0; i < verification.dampers.size(); ++i)
        if (verification.dampers[i].line == frame.name) {
            dampers.emplace_back(verification.dampers[i]).line.clear();
            own.dampers.push_back(run->dampers[i]);
            own.histories->devices.push_back(run->histories->devices[i]);
        }
    if (frame.direction == Direction::Y)
        load = groundLoad(load.motionY, load.scale);
    return {elevationOf(building, frame.name), std::move(dampers), std::move(load),
            std::make_shared<const HistoryResult>(std::move(own))};
}

std::size_t lineOfMaxDrift(const Building& building, const Envelope& peaks) {
    const auto ratio = [&](const Envelope& line) { return maxDriftRatio(building, line.drift); };
    return static_cast<std::size_t>(std::ranges::max_element(peaks.lines, {}, ratio) - peaks.lines.begin());
}

} // namespace dashpot::ui
