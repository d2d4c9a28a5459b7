#include "ui/figures/design/why_figures.h"

#include "ui/figures/design/mode_figures.h"
#include "ui/figures/story_figures.h"

#include <QCoreApplication>

#include <algorithm>

namespace dashpot::ui {
namespace {

class WhyFigures {
    Q_DECLARE_TR_FUNCTIONS(WhyFigures)
};

Figure byModeFigure(QString title, Axis x, const std::vector<std::vector<double>>& byMode, double factor) {
    Figure figure{std::move(title), std::move(x), Axis::stories(byMode.size())};
    for (std::size_t mode = 0; mode < std::min<std::size_t>(3, byMode.size()); ++mode)
        figure.series.push_back({WhyFigures::tr("Mode %1").arg(mode + 1), storyPoints(byMode[mode], factor),
                                 modeStyle(mode), Series::Kind::MarkedLine});
    return figure;
}

} // namespace

Figure alphaFigure(const SpectrumFindings& findings, Goal::Quantity quantity, const Units& units) {
    const QString name = quantity == Goal::Quantity::Displacement ? WhyFigures::tr("α, modal displacement")
                                                                  : WhyFigures::tr("α, modal drift");
    return byModeFigure(WhyFigures::tr("Modal contribution"), quantityAxis(name, Dimension::Displacement, units),
                        findings.alpha, units.factor(Dimension::Displacement));
}

Figure gammaFigure(const SpectrumFindings& findings) {
    return byModeFigure(WhyFigures::tr("Damping sensitivity"), Axis::linear(WhyFigures::tr("γ = ∂h mode / ∂h story")),
                        findings.gamma, 1);
}

Figure worthFigure(const SpectrumFindings& findings) {
    Figure figure{WhyFigures::tr("Damper efficiency by story"), {}, Axis::stories(findings.relief.size())};
    const auto largest = [](const std::vector<double>& values) {
        return values.empty() ? 0 : *std::max_element(values.begin(), values.end());
    };
    if (largest(findings.worth) > 0) {
        figure.x = Axis::linear(WhyFigures::tr("C saved elsewhere per unit C"));
        figure.series.push_back({{}, storyPoints(findings.worth), Style::data(0), Series::Kind::Bars});
        figure.lines.push_back({Qt::Vertical, 1, WhyFigures::tr("Break-even"), Style::limit()});
    } else {
        const double best = largest(findings.relief);
        figure.x = Axis::linear(WhyFigures::tr("Normalised sensitivity"));
        figure.series.push_back(
            {{}, storyPoints(findings.relief, best > 0 ? 1 / best : 0), Style::data(0), Series::Kind::Bars});
    }
    return figure;
}

} // namespace dashpot::ui
