#include "ui/figures/verify/peak_figures.h"

#include <QCoreApplication>

#include <set>

namespace dashpot::ui {
namespace {

struct PeakText {
    Q_DECLARE_TR_FUNCTIONS(PeakText)
};

/// More hairlines than this only blot the figure, and slow it.
constexpr std::size_t drawnMotions = 60;

std::vector<NamedEnvelope> suiteEnvelopes(const ShownRuns& shown) {
    const Verification& verification = shown.verification;
    const auto peaksOf = [&](std::size_t run) {
        Envelope peaks = peaksOnLine(verification.results[run].peaks, shown.line);
        if (verification.results[run].collapsed)
            peaks.residualDrift.clear();
        return peaks;
    };
    const std::vector<std::size_t>& runs = shown.group.runs;
    const bool collapsed = verification.results[shown.chosen].collapsed;
    QString name = QString::fromStdString(verification.motions[shown.chosen].name);
    if (collapsed)
        name = PeakText::tr("%1, until collapse").arg(name);
    if (runs.size() == 1)
        return {{name, peaksOf(shown.chosen), collapsed ? Style::limit() : shown.style}};

    const auto colour = static_cast<std::size_t>(shown.style.index);
    std::vector<NamedEnvelope> envelopes;
    const std::size_t stride = (runs.size() + drawnMotions - 1) / drawnMotions;
    const QString each = stride == 1 ? PeakText::tr("Each motion") : PeakText::tr("One motion in %1").arg(stride);
    for (std::size_t i = 0; i < runs.size(); i += stride)
        envelopes.push_back({each, peaksOf(runs[i]), Style::faint(colour)});
    envelopes.push_back({name, peaksOf(shown.chosen), Style::ink()});
    for (const Goal::Statistic statistic : {Goal::Statistic::Max, Goal::Statistic::Mean}) {
        if (hasCollapse(verification, shown.group))
            break;
        MotionGroup group = shown.group;
        group.statistic = statistic;
        envelopes.push_back({statistic == Goal::Statistic::Max ? PeakText::tr("Maximum") : PeakText::tr("Mean"),
                             peaksOnLine(groupPeaks(verification, group), shown.line),
                             statistic == shown.group.statistic ? shown.style : Style::before()});
    }
    return envelopes;
}

/// A point at the failing story of each motion that collapses.
void addCollapses(Figure& figure, Response response, const ShownRuns& shown, const Units& units) {
    const Building& building = shown.verification.project.building;
    std::set<std::size_t> marked;
    for (const std::size_t run : shown.group.runs) {
        const HistoryResult& result = shown.verification.results[run];
        const std::size_t story = storyOfMaxDriftRatio(building, result.peaks.drift);
        if (!result.collapsed || !marked.insert(story).second)
            continue;
        const double value = responseValues(response, peaksOnLine(result.peaks, shown.line), building)[story];
        figure.marks.push_back({{units.shown(value, responseDimension(response)), static_cast<double>(story + 1)},
                                PeakText::tr("Collapse"),
                                Style::limit()});
    }
}

} // namespace

Response driftResponse(const Project& project) {
    const bool asLength = project.goal && (project.goal->method == Goal::Method::DoubleImpulse ||
                                           levelsOf(*project.goal).front().quantity == Goal::Quantity::Drift);
    return asLength ? Response::Drift : Response::DriftRatio;
}

std::vector<std::string> overviewQuantities(const Project& project, const Envelope& peaks) {
    std::vector<std::string> keys{driftResponse(project) == Response::Drift ? "drift" : "drift_ratio", "displacement",
                                  "acceleration", "shear"};
    for (const char* key : {"damper_force", "ductility", "isolator_displacement", "residual_drift_ratio"})
        if (hasQuantity(quantityNamed(key), project.building, peaks))
            keys.emplace_back(key);
    return keys;
}

Figure peakFigure(const ResponseQuantity& quantity, const ShownRuns& runs, const GoalCheck* check, const Units& units) {
    const Project& project = check != nullptr ? check->project : runs.verification.project;
    const auto judged = assessmentOfGroup(check != nullptr ? &check->assessment : nullptr, runs.group);
    Figure figure = quantityFigure(quantity, project, suiteEnvelopes(runs), judged, units);
    if (judged && !judged->collapsed && !runs.line)
        markGoverningValue(figure, quantity, project, *judged, units);
    if (quantity.key != "drift" && quantity.key != "drift_ratio")
        return figure;
    const Response drift = quantity.key == "drift" ? Response::Drift : Response::DriftRatio;
    addCollapses(figure, drift, runs, units);
    if (hasCollapse(runs.verification, runs.group))
        return figure;
    const Envelope peaks = runs.peaks();
    addDriftParts(figure, drift, project.building, peaks, units);
    addLineProfiles(figure, drift, project.building, peaks, units);
    return figure;
}

std::size_t mostStrainedLine(const Building& building, const Envelope& peaks) {
    std::size_t found = 0;
    std::pair<double, double> most;
    for (std::size_t line = 0; line < peaks.lines.size(); ++line)
        for (std::size_t story = 0; story < building.stories.size(); ++story) {
            const std::pair own{peaks.lines[line].ductility[story], peaks.lines[line].drift[story]};
            if (own > most && lawAt(building, story, line)) {
                most = own;
                found = line;
            }
        }
    return found;
}

std::vector<NamedEnvelope> methodEnvelopes(const MethodPeaks& peaks) {
    std::vector<NamedEnvelope> envelopes{{PeakText::tr("SRSS-Cd"), peaks.srssCd, Style::estimate(1)},
                                         {PeakText::tr("SRSS"), peaks.srss, Style::estimate(2)},
                                         {PeakText::tr("CQC"), peaks.cqc, Style::estimate(3)},
                                         {PeakText::tr("Frequency domain"), peaks.frequency, Style::data(5)},
                                         {PeakText::tr("Time history"), peaks.history, Style::data(0)}};
    std::erase_if(envelopes, [](const NamedEnvelope& entry) { return entry.envelope.drift.empty(); });
    return envelopes;
}

} // namespace dashpot::ui
