#pragma once

#include "core/control/control_study.h"
#include "ui/figures/studies/study_sheet.h"

#include <QCoreApplication>

namespace dashpot::ui {

class Units;

/// What the shape-control study shows. `project` is the one that the results belong to.
class ControlSheets {
    Q_DECLARE_TR_FUNCTIONS(ControlSheets)
public:
    ControlSheets(const Project& project, const Units& units) : m_project(project), m_units(units) {}

    [[nodiscard]] static QStringList shapeNames(); ///< In the order of ControlSettings::Shape.

    [[nodiscard]] StudySheet peaks(const ControlStudy& study) const;
    /// Of one story and the floor above it. The study must have its histories.
    [[nodiscard]] StudySheet histories(const ControlStudy& study, std::size_t story) const;
    [[nodiscard]] StudySheet slipSweep(const std::vector<SlipSweepPoint>& sweep) const;
    [[nodiscard]] StudySheet besidePassive(const ControlStudy& study,
                                           const std::vector<PassiveResponse>& layouts) const;

private:
    [[nodiscard]] QString verdict(const ControlStudy& study) const;
    [[nodiscard]] Figure forceFigure(const ControlStudy& study) const;
    [[nodiscard]] Table peakTable(const ControlStudy& study) const;
    [[nodiscard]] QString passiveVerdict(const ControlStudy& study, const std::vector<PassiveResponse>& layouts) const;
    [[nodiscard]] std::vector<Cell> peakRow(const QString& name, const Envelope& peaks, bool collapsed) const;
    [[nodiscard]] QString driftText(const Envelope& peaks) const;

    const Project& m_project;
    const Units& m_units;
};

} // namespace dashpot::ui
