#include "ui/figures/design/motion_tables.h"

#include "core/motion/fit_measures.h"
#include "core/motion/scale_factor.h"

#include <QCoreApplication>

namespace dashpot::ui {
namespace {

class MotionTables {
    Q_DECLARE_TR_FUNCTIONS(MotionTables)
};

Cell fitMeasureCell(double value, bool missed) {
    return {QString::number(value, 'f', 3), value, missed ? Cell::Tone::Bad : Cell::Tone::Plain};
}

QString phaseSource(const Hazard& hazard, std::size_t motion) {
    if (hazard.isRecord())
        return MotionTables::tr("As recorded");
    return motion < hazard.synthesis.phases.size() ? QString::fromStdString(hazard.synthesis.phases[motion].file.name)
                                                   : MotionTables::tr("Random");
}

} // namespace

Table recordTable(const PreparedHazards& hazards, double scale, const Units& units, const Task& task) {
    Table table{MotionTables::tr("Records"),
                {{MotionTables::tr("Record")},
                 {MotionTables::tr("Total scale factor")},
                 {MotionTables::tr("PGA"), units.symbol(Dimension::Acceleration)},
                 {MotionTables::tr("PGV"), units.symbol(Dimension::Velocity)},
                 {MotionTables::tr("Duration"), "s"}}};
    for (const auto& hazard : hazards) {
        if (!hazard->hazard().isRecord())
            continue;
        const double factor = scale * hazard->scaleFactor();
        const auto addRow = [&](const QString& name, const GroundMotion& motion) {
            table.rows.push_back({name,
                                  {significantText(factor, 3), factor,
                                   factor > largestUsualScaleFactor ? Cell::Tone::Bad : Cell::Tone::Plain},
                                  Cell::of(units.shown(scale * pga(motion), Dimension::Acceleration), 3),
                                  Cell::of(units.shown(scale * pgv(motion), Dimension::Velocity), 3),
                                  Cell::of(motion.duration(), 3)});
        };
        const HazardMotion& record = hazard->motions(task).motions.front();
        addRow(QString::fromStdString(record.name), *record.motion);
        if (record.y)
            addRow(MotionTables::tr("%1, along y").arg(QString::fromStdString(record.name)), *record.y);
    }
    return table;
}

Table fitTable(const PreparedHazards& hazards, const Task& task) {
    Table table{MotionTables::tr("Fit to the target spectrum"),
                {{MotionTables::tr("Motion")},
                 {MotionTables::tr("Phases")},
                 {MotionTables::tr("Min. spectral ratio")},
                 {MotionTables::tr("Coefficient of variation")},
                 {MotionTables::tr("Mean error")}}};
    for (const auto& hazard : hazards) {
        const bool judged = hazard->hazard().synthesis.envelope == Synthesis::Envelope::Jennings;
        const std::vector<HazardMotion>& motions = hazard->motions(task).motions;
        for (std::size_t i = 0; i < motions.size(); ++i)
            if (const std::optional<FitMeasures>& fit = motions[i].fit)
                table.rows.push_back(
                    {QString::fromStdString(motions[i].name), phaseSource(hazard->hazard(), i),
                     fitMeasureCell(fit->leastRatio, judged && fit->leastRatio < notificationFit.leastRatio),
                     fitMeasureCell(fit->variation, judged && fit->variation > notificationFit.variation),
                     fitMeasureCell(fit->meanError, judged && fit->meanError > notificationFit.meanError)});
    }
    return table;
}

} // namespace dashpot::ui
