#include "ui/figures/pulse/transfer_figure.h"

#include <QCoreApplication>

namespace dashpot::ui {
namespace {

struct TransferFigure {
    Q_DECLARE_TR_FUNCTIONS(TransferFigure)
};

} // namespace

Figure transferFigure(const std::vector<NamedTransfer>& curves) {
    Figure figure{TransferFigure::tr("Drift velocity / ground acceleration"),
                  Axis::linear(TransferFigure::tr("Frequency"), "Hz"),
                  Axis::log(TransferFigure::tr("Sum over the stories"), "s")};
    if (curves.empty())
        return figure;
    for (const NamedTransfer& entry : curves) {
        std::vector<QPointF> points = pairedPoints(entry.curve.frequency, entry.curve.amplitude);
        // The curve starts from 0, which would stretch a logarithmic axis over decades of no interest.
        std::erase_if(points, [&](QPointF point) { return point.x() < entry.curve.natural.front() / 4; });
        figure.series.push_back({entry.name, std::move(points), entry.style});
    }
    for (const double frequency : curves.front().curve.natural)
        figure.lines.push_back({Qt::Vertical, frequency, QStringLiteral("f%1").arg(figure.lines.size() + 1)});
    return figure;
}

} // namespace dashpot::ui
