#include "core/analysis/one_direction.h"
#include "ui/figures/studies/control_sheets.h"
#include "ui/report/report_analysis.h"
#include "ui/report/study_blocks.h"
#include "ui/widgets/units.h"
#include "ui/workspaces/studies/shape_text.h"

namespace dashpot::ui {
namespace {

struct ControlReport {
    Q_DECLARE_TR_FUNCTIONS(ControlReport)
public:
    static QString basis(const ControlSettings& settings) {
        using Shape = ControlSettings::Shape;
        QStringList sentences{
            tr("An actuator at each floor constrains the building to a prescribed shape. The forces follow from the "
               "Bott-Duffin inverse at each time step of a nonlinear time-history analysis. The actuators are ideal: "
               "they have no delay or force limit, and the model is exact."),
            tr("Shape: %1.").arg(ControlSheets::shapeNames()[static_cast<int>(settings.shape)])};
        if (settings.shape == Shape::DuctilityProfile || settings.shape == Shape::DriftRatioProfile)
            sentences << tr("From the lowest story up, the proportions are %1.")
                             .arg(numberListText(settings.profile).replace(' ', " : "));
        if (settings.shape == Shape::Matrix)
            sentences << tr("The rows of A u = g(t), with g in m every %1 s, are: %2.")
                             .arg(formatNumber(settings.prescribedStep),
                                  constraintsText(settings.constraints).replace('\n', "; "));
        else if (!settings.stories.empty())
            sentences << tr("It applies to stories %1 only.").arg(storyListText(settings.stories));
        if (!settings.layout.empty())
            sentences << tr("The dampers of “%1” are present both with and without control.")
                             .arg(QString::fromStdString(settings.layout));
        return sentences.join(' ');
    }

    static Blocks build(const ReportInput& input) {
        const Project project = inOneDirection(input.project, Direction::X);
        const ControlSettings settings = controlSettings(project);
        const Units units(project.display);
        const ControlSheets sheets(project, units);
        const ControlStudy study =
            studyControl(project, settings, input.cache, HistoryOptions::Detail::Histories, input.task.part(0, 0.3));
        const std::vector<double>& force = study.controlled.actuators.force;
        const std::size_t story = std::max_element(force.begin(), force.end()) - force.begin();
        std::vector<Layout> layouts;
        for (const LayoutAnalysis& analysed : input.analysis.comparison.layouts)
            if (!analysed.layout.dampers.empty())
                layouts.push_back({analysed.layout.name,
                                   dampersAlong(input.project.building, analysed.layout.dampers, Direction::X)});

        Blocks blocks{ParagraphBlock{basis(settings)}};
        for (const std::string& warning : oneDirectionWarnings(input.project.building, Direction::X))
            blocks.emplace_back(ParagraphBlock{QString::fromStdString(warning), ParagraphBlock::Look::Note});
        addStudyPart(blocks, tr("Peak responses"), 2, [&] { return sheets.peaks(study); });
        addStudyPart(blocks, tr("Variation with time"), 2, [&] { return sheets.histories(study, story); });
        addStudyPart(blocks, tr("Slip ratio"), 3, [&] {
            return sheets.slipSweep(sweepSlipShare(project, settings, input.cache, input.task.part(0.3, 0.9)));
        });
        if (!layouts.empty())
            addStudyPart(blocks, tr("Comparison with dampers"), 3, [&] {
                return sheets.besidePassive(
                    study, passiveResponses(project, settings, layouts, input.cache, input.task.part(0.9, 1)));
            });
        return blocks;
    }
};

} // namespace

ReportSection shapeControlSection() {
    return {"control", ControlReport::tr("Shape control"), 1200,
            [](const Project& project) { return project.control && hasStories(project); }, ControlReport::build};
}

} // namespace dashpot::ui
