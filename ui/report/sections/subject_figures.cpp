#include "ui/report/sections/subject_figures.h"

#include "ui/figures/figure_theme.h"
#include "ui/figures/verify/quantity_figures.h"
#include "ui/report/report_text.h"

namespace dashpot::ui {
namespace {

NamedEnvelope firmestEnvelope(const LayoutAnalysis& analysis, std::size_t level, Style style) {
    const QString name = QString::fromStdString(analysis.layout.name);
    const Assessment assessment = assessmentAtLevel(*analysis.firmest(), level);
    return {assessment.collapsed ? ReportText::tr("%1 (until collapse)").arg(name) : name, assessment.response, style};
}

QString basisSentenceOf(const std::string& level, const std::string& basis) {
    return level.empty()
               ? ReportText::tr("Based on %1.").arg(QString::fromStdString(basis))
               : ReportText::tr("%1, based on %2.").arg(QString::fromStdString(level), QString::fromStdString(basis));
}

} // namespace

NamedDampers subjectDampers(const Project& project, const ReportAnalysis& analysis) {
    const Layout& layout = analysis.subject().layout;
    return {QString::fromStdString(layout.name), layout.dampers, layoutStyle(project, layout.name)};
}

Figure subjectDamperFigure(const Project& project, const ReportAnalysis& analysis) {
    return damperFigure(project.building.stories.size(), {subjectDampers(project, analysis)}, Units(project.display));
}

std::optional<Figure> subjectFigure(const std::string& key, const Project& project, const ReportAnalysis& analysis,
                                    std::size_t level, bool detailed) {
    const LayoutAnalysis& subject = analysis.subject();
    const ResponseQuantity& quantity = quantityNamed(key);
    const Assessment assessment = assessmentAtLevel(*subject.firmest(), level);
    if (!hasQuantity(quantity, project.building, assessment.response))
        return std::nullopt;
    const Style style = layoutStyle(project, subject.layout.name);
    std::vector<NamedEnvelope> envelopes;
    constexpr std::size_t mostMotions = 40;
    if (const LevelReview* review = analysis.reviewOfLevel(level);
        detailed && review != nullptr && assessment.basis == Assessment::Basis::TimeHistory &&
        review->group.runs.size() > 1 && review->group.runs.size() <= mostMotions)
        for (const std::size_t run : review->group.runs)
            envelopes.push_back(
                {ReportText::tr("Individual motions"), analysis.verification->results[run].peaks, faintStyle(style)});
    if (subject.layout.dampers != analysis.before.layout.dampers &&
        (key != "damper_force" || !analysis.before.layout.dampers.empty()))
        envelopes.push_back(firmestEnvelope(analysis.before, level, Style::before()));
    if (detailed && subject.check && subject.byGoal && subject.byGoal->basis == Assessment::Basis::Estimate)
        envelopes.push_back({ReportText::tr("Spectrum estimate"), assessmentAtLevel(*subject.byGoal, level).response,
                             Style::estimate(static_cast<std::size_t>(style.index))});
    envelopes.push_back(firmestEnvelope(subject, level, style));

    const Units units(project.display);
    Figure figure = quantityFigure(quantity, project, envelopes, assessment, units);
    if (detailed && key == "drift_ratio") {
        addDriftParts(figure, Response::DriftRatio, project.building, assessment.response, units);
        addLineProfiles(figure, Response::DriftRatio, project.building, assessment.response, units);
    }
    markGoverningValue(figure, quantity, project, assessment, units);
    return figure;
}

QString levelBasisSentence(const Assessment& assessment, std::size_t level) {
    return level < assessment.levels.size()
               ? basisSentenceOf(assessment.levels[level].name, assessment.levels[level].basisText)
               : basisSentenceOf({}, assessment.basisText);
}

QString reviewBasisSentence(const LevelReview& level) {
    return basisSentenceOf(level.group.name, level.basisText);
}

DrawingBlock stackRowBlock(StackRow row, QString caption) {
    const double height = std::min(125 + 7 * static_cast<double>(row.building.stories.size()), 380.0);
    return {[row = std::move(row)](QPainter& painter, const QRectF& box) {
                row.paint(painter, box, FigureTheme::onPaper());
            },
            std::move(caption), height};
}

std::vector<std::vector<Figure>> evenRows(std::vector<Figure> figures) {
    std::vector<std::vector<Figure>> rows;
    for (auto first = figures.begin(); first != figures.end();) {
        const std::ptrdiff_t left = figures.end() - first;
        const auto end = first + (left == 4 ? 2 : std::min<std::ptrdiff_t>(3, left));
        rows.emplace_back(std::make_move_iterator(first), std::make_move_iterator(end));
        first = end;
    }
    return rows;
}

void addFigureRows(Blocks& blocks, std::vector<Figure> figures, const QString& caption) {
    for (std::vector<Figure>& row : evenRows(std::move(figures)))
        blocks.emplace_back(FiguresBlock{std::move(row), caption});
}

} // namespace dashpot::ui
