#pragma once

#include "core/identify/study_signals.h"
#include "core/identify/time_windows.h"
#include "ui/figures/studies/study_sheet.h"

#include <QCoreApplication>

namespace dashpot::ui {

class Units;

/// What the damping study shows of its signals.
class IdentificationSheets {
    Q_DECLARE_TR_FUNCTIONS(IdentificationSheets)
public:
    /// One table and one figure of all the methods for a mode, and the curve that the method `shown` read it from.
    [[nodiscard]] static StudySheet methods(const StudySignals& read, const Identification& found, std::size_t mode,
                                            std::size_t shown);
    /// The signals, their spectra and the stabilisation diagram.
    [[nodiscard]] static StudySheet spectra(const StudySignals& read, const Identification& found, const Units& units);
    [[nodiscard]] static StudySheet windows(const StudySignals& read, const WindowStudy& study, const Units& units);

    /// The index of Identification::preferred(), or 0.
    [[nodiscard]] static std::size_t preferredIndex(const Identification& found);
    [[nodiscard]] static QString methodName(const MethodResult& result);

private:
    [[nodiscard]] static QString methodsSummary(const Identification& found, std::size_t mode);
    [[nodiscard]] static Table methodsTable(const Identification& found, std::size_t mode);
    [[nodiscard]] static Figure methodsFigure(const Identification& found, std::size_t mode, std::size_t shown);
    [[nodiscard]] static Figure fitFigure(const MethodResult& result, std::size_t mode);
    [[nodiscard]] static Figure stabilisationFigure(const MethodResult& arx, const Axis& frequency);
    [[nodiscard]] static Figure signalsFigure(const StudySignals& read, const Units& units);
    [[nodiscard]] static QString windowsSummary(const WindowStudy& study);
    [[nodiscard]] static Figure windowFigure(const WindowStudy& study, bool damping);
    [[nodiscard]] static std::optional<Figure> damperForceFigure(const Histories& histories, const Units& units);
    [[nodiscard]] static Figure energyFigure(const Histories& histories, const Units& units);
};

} // namespace dashpot::ui
