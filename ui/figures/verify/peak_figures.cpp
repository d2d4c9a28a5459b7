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

std::vector<NamedEnvelope> suiteEnvelopes(const Verification& verification, const std::vector<HistoryResult>& results,
                                          std::size_t chosen, Style layout) {
    QString name = QString::fromStdString(verification.motions[chosen].name);
    if (results[chosen].collapsed)
        name = PeakText::tr("%1, until collapse").arg(name);
    if (results.size() == 1)
        return {{name, results.front().peaks, results.front().collapsed ? Style::limit() : layout}};

    const auto colour = static_cast<std::size_t>(layout.index);
    std::vector<NamedEnvelope> envelopes;
    const std::size_t stride = (results.size() + drawnMotions - 1) / drawnMotions;
    const QString each = stride == 1 ? PeakText::tr("Each motion") : PeakText::tr("One motion in %1").arg(stride);
    for (std::size_t i = 0; i < results.size(); i += stride)
        envelopes.push_back({each, results[i].peaks, Style::faint(colour)});
    if (verification.collapses() == 0) {
        envelopes.push_back({PeakText::tr("Maximum"), maxPeaks(results), Style::ink()});
        envelopes.push_back({PeakText::tr("Mean"), meanPeaks(results), layout});
    }
    envelopes.push_back({name, results[chosen].peaks, Style::estimate(colour + 1)});
    return envelopes;
}

/// A point at the failing story of each motion that collapses.
void addCollapses(Figure& figure, Response response, const Verification& verification, const Units& units) {
    const Building& building = verification.project.building;
    std::set<std::size_t> marked;
    for (const HistoryResult& result : verification.results) {
        const std::size_t story = storyOfMaxDriftRatio(building, result.peaks.drift);
        if (!result.collapsed || !marked.insert(story).second)
            continue;
        const double value = responseValues(response, result.peaks, building)[story];
        figure.marks.push_back({{units.shown(value, responseDimension(response)), static_cast<double>(story + 1)},
                                PeakText::tr("Collapse"),
                                Style::limit()});
    }
}

Figure residualDriftFigure(const Verification& verification, std::size_t chosen, Style layout, const Units& units) {
    std::vector<HistoryResult> residuals;
    for (const HistoryResult& result : verification.results) {
        HistoryResult& residual = residuals.emplace_back(HistoryResult{.collapsed = result.collapsed});
        for (std::size_t story = 0; story < result.residualDrift.size() && !result.collapsed; ++story)
            residual.peaks.drift.push_back(std::abs(result.residualDrift[story]));
    }
    // In per cent or as a length: a residual drift near 0 reads badly as a fraction.
    Display display = units.display();
    display.driftAsPercent = true;
    Figure figure = envelopeFigure(driftResponse(verification.project), verification.project.building,
                                   suiteEnvelopes(verification, residuals, chosen, layout), Units(display));
    figure.title = PeakText::tr("Residual drift");
    return figure;
}

} // namespace

Response driftResponse(const Project& project) {
    const bool asLength = project.goal && (project.goal->method == Goal::Method::DoubleImpulse ||
                                           project.goal->quantity == Goal::Quantity::Drift);
    return asLength ? Response::Drift : Response::DriftRatio;
}

bool leavesResidualDrift(const HistoryResult& result) {
    for (std::size_t story = 0; story < result.residualDrift.size() && !result.collapsed; ++story)
        if (std::abs(result.residualDrift[story]) > 1e-9 * result.peaks.drift[story])
            return true;
    return false;
}

std::vector<Figure> peakFigures(const Verification& verification, std::size_t chosen, const GoalCheck* check,
                                Style layout, const Units& units) {
    const Building& building = verification.project.building;
    const Response drift = driftResponse(verification.project);
    std::vector<Response> responses{drift, Response::Displacement, Response::Acceleration, Response::Shear};
    if (totalDamping(verification.dampers) > 0)
        responses.push_back(Response::DamperForce);
    if (std::any_of(building.stories.begin(), building.stories.end(),
                    [](const Story& story) { return story.yieldForce.has_value(); }))
        responses.push_back(Response::Ductility);

    const std::vector<NamedEnvelope> envelopes = suiteEnvelopes(verification, verification.results, chosen, layout);
    std::vector<Figure> figures;
    for (const Response response : responses) {
        Figure& figure = figures.emplace_back(envelopeFigure(response, building, envelopes, units));
        if (response == Response::Acceleration)
            figure.title = PeakText::tr("Absolute acceleration");
        if (check)
            addGoalLimit(figure, response, check->project, check->assessment, units);
        if (check && verification.collapses() == 0)
            markGoverningStory(figure, response, check->project, check->assessment, units);
    }
    addCollapses(figures.front(), drift, verification, units);
    if (std::any_of(verification.results.begin(), verification.results.end(), leavesResidualDrift))
        figures.push_back(residualDriftFigure(verification, chosen, layout, units));
    return figures;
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
