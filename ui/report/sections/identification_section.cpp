#include "core/analysis/one_direction.h"
#include "ui/figures/studies/identification_sheets.h"
#include "ui/figures/studies/mode_shape_sheet.h"
#include "ui/figures/studies/wind_sheet.h"
#include "ui/report/study_blocks.h"
#include "ui/widgets/units.h"

namespace dashpot::ui {
namespace {

struct DampingReport {
    Q_DECLARE_TR_FUNCTIONS(DampingReport)
public:
    static QString dampersSentence(const DampingStudySettings& settings) {
        return settings.layout.empty()
                   ? tr("The building has no added viscous dampers.")
                   : tr("The building includes the dampers of “%1”.").arg(QString::fromStdString(settings.layout));
    }

    static QString signalBasis(const DampingStudySettings& settings) {
        const SignalSource& source = settings.signal;
        QStringList sentences{source.output ? tr("The signals are measured.")
                              : source.elastic
                                  ? tr("The signals come from a linear time-history analysis of the model.")
                                  : tr("The signals come from a nonlinear time-history analysis of the model."),
                              dampersSentence(settings)};
        if (settings.options.fromTime || settings.options.toTime || settings.options.fromFrequency ||
            settings.options.toFrequency) {
            const auto bound = [](const std::optional<double>& value) {
                return value ? formatNumber(*value) : QStringLiteral("…");
            };
            sentences << tr("Only %1 to %2 s and %3 to %4 Hz are used, and the modes are numbered within that band.")
                             .arg(bound(settings.options.fromTime), bound(settings.options.toTime),
                                  bound(settings.options.fromFrequency), bound(settings.options.toFrequency));
        }
        return sentences.join(' ');
    }

    static QString windBasis(const WindSettings& wind, const Units& units) {
        if (wind.imported)
            return tr("The floor forces are taken from %1.").arg(QString::fromStdString(wind.imported->file.name));
        return tr("The across-wind forces are generated with seed %1: %2 at the roof for %3 s, a width of %4, vortex "
                  "shedding at %5 Hz with a bandwidth of %6, a lift coefficient of %7, a profile exponent of %8 and a "
                  "correlation length of %9 widths.")
            .arg(QString::number(wind.seed), units.text(wind.speed, Dimension::Velocity), formatNumber(wind.duration),
                 units.text(wind.width, Dimension::Length), formatNumber(sheddingFrequency(wind), 3),
                 formatNumber(wind.bandwidth), formatNumber(wind.lift), formatNumber(wind.profileExponent),
                 formatNumber(wind.correlationLength));
    }

    static void addIdentification(Blocks& blocks, const ReportInput& input, const DampingStudySettings& settings) {
        const Units units(input.project.display);
        StudySignals read;
        Identification found;
        addStudyPart(blocks, tr("Signals and spectra"), 2, [&] {
            read = studySignals(input.project, settings, input.cache, input.task.part(0, 0.2));
            found = identify(read.measurement, {}, settings.options, input.task.part(0.2, 0.5));
            StudySheet sheet = IdentificationSheets::spectra(read, found, units);
            sheet.summary += ' ' + signalBasis(settings);
            return sheet;
        });
        if (found.methods.empty())
            return;
        for (std::size_t mode = 0; mode < settings.options.modes; ++mode)
            addStudyPart(blocks, tr("Mode %1").arg(mode + 1), 2, [&] {
                return IdentificationSheets::methods(read, found, mode, IdentificationSheets::preferredIndex(found));
            });
        if (settings.signal.output && found.preferred())
            addStudyPart(blocks, tr("Identified and analytical modes"), 3,
                         [&] { return modeShapeSheet(input.project.building, read.measurement, *found.preferred()); });
        if (read.measurement.hasInput())
            addStudyPart(blocks, tr("Variation with time"), 2, [&] {
                return IdentificationSheets::windows(
                    read, studyWindows(read.measurement, settings.options, settings.windowLength, input.task.quiet()),
                    units);
            });
    }

    static Blocks build(const ReportInput& input) {
        const Project& project = input.project;
        const DampingStudySettings settings = dampingStudySettings(project);
        Blocks blocks;
        if (settings.signal.output || !project.hazards.empty() || !settings.wind)
            addIdentification(blocks, input, settings);
        if (!settings.wind)
            return blocks;
        const WindSettings wind = *settings.wind;
        addStudyPart(blocks, tr("Wind"), 3, [&] {
            const Units units(project.display);
            const Project stack = inOneDirection(project, Direction::X);
            const WindStudy study =
                studyWind(stack.building, dampersInPlace(stack, settings), wind, input.task.part(0.5, 1));
            StudySheet sheet = windSheet(stack.building, wind, study, units);
            for (const std::string& warning : oneDirectionWarnings(project.building, Direction::X))
                sheet.warnings.push_back(warning);
            sheet.summary = QStringList{windBasis(wind, units), dampersSentence(settings), sheet.summary}.join(' ');
            return sheet;
        });
        return blocks;
    }
};

} // namespace

ReportSection identificationSection() {
    return {"damping", DampingReport::tr("Damping study"), 1100,
            [](const Project& project) { return project.dampingStudy != nullptr; }, DampingReport::build};
}

} // namespace dashpot::ui
