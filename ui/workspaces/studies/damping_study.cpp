#include "core/model/error.h"
#include "ui/figures/studies/identification_sheets.h"
#include "ui/figures/studies/mode_shape_sheet.h"
#include "ui/figures/studies/wind_sheet.h"
#include "ui/figures/table_view.h"
#include "ui/workspaces/studies/calibration_bar.h"
#include "ui/workspaces/studies/damping_forms.h"
#include "ui/workspaces/studies/study_page.h"

#include <QSpinBox>

namespace dashpot::ui {
namespace {

using SignalsAndModes = std::pair<StudySignals, Identification>;
using SignalsAndWindows = std::pair<StudySignals, WindowStudy>;

bool sameDampedBuilding(const Project& a, const Project& b) {
    return a.building == b.building && a.layouts == b.layouts &&
           dampingStudySettings(a).layout == dampingStudySettings(b).layout;
}

bool sameIdentification(const Project& a, const Project& b) {
    const DampingStudySettings first = dampingStudySettings(a);
    const DampingStudySettings second = dampingStudySettings(b);
    return first.signal == second.signal && first.options == second.options &&
           (first.signal.output || (sameDampedBuilding(a, b) && a.hazards == b.hazards));
}

WindSettings windInForce(const Project& project) {
    return dampingStudySettings(project).wind.value_or(WindSettings());
}

SignalsAndModes identifyStudySignals(const Project& project, HazardCache& cache, const Task& task) {
    const DampingStudySettings settings = dampingStudySettings(project);
    StudySignals read = studySignals(project, settings, cache, task.part(0, 0.3));
    Identification found = identify(read.measurement, {}, settings.options, task.part(0.3, 1));
    return {std::move(read), std::move(found)};
}

SignalsAndWindows windowStudySignals(const Project& project, HazardCache& cache, const Task& task) {
    const DampingStudySettings settings = dampingStudySettings(project);
    StudySignals read = studySignals(project, settings, cache, task.part(0, 0.7));
    WindowStudy study = studyWindows(read.measurement, settings.options, settings.windowLength, task.part(0.7, 1));
    return {std::move(read), std::move(study)};
}

WindStudy studyProjectWind(const Project& project, HazardCache&, const Task& task) {
    return studyWind(project.building, dampersInPlace(project, dampingStudySettings(project)), windInForce(project),
                     task);
}

class DampingPage : public StudyPage {
    Q_DECLARE_TR_FUNCTIONS(DampingPage)
public:
    explicit DampingPage(Session& owner) : StudyPage(owner), m_calibration(new CalibrationBar(owner)) {
        QWidget* signalForm = DampingForms::identification(owner);
        QWidget* windowForm = DampingForms::windows(owner);
        QWidget* windForm = DampingForms::wind(owner);
        for (QWidget* form : {signalForm, windowForm, windForm})
            addSettings(form);
        offerToReport(
            [this](const Project& project) {
                return project.dampingStudy && (project.dampingStudy->wind || currentTab() != windTab);
            },
            [this](Project& project) {
                DampingStudySettings settings = dampingStudySettings(project);
                if (currentTab() == windTab)
                    settings.wind.emplace();
                project.dampingStudy = std::make_shared<const DampingStudySettings>(std::move(settings));
            });
        addMethodTabs(signalForm);
        addWindowTab({signalForm, windowForm});
        addWindTab(windForm);
    }

private:
    static constexpr int methodsTab = 0;
    static constexpr int shapesTab = 1;
    static constexpr int windTab = 4;

    void addMethodTabs(QWidget* form) {
        m_mode->setPrefix(tr("Mode "));
        m_mode->setAccessibleName(tr("Mode shown"));
        m_mode->setToolTip(
            tr("The mode that the table and the figures show. Modes, on the left, sets how many are identified."));
        m_mode->setMinimum(1);
        addTabControl(m_mode);
        addFooter(m_calibration);
        connect(m_mode, &QSpinBox::valueChanged, this, [this] { showResults(); });
        connect(&sheetView().table(), &TableView::rowChosen, this, [this](int row) {
            if (const SignalsAndModes* now = identified();
                now && row >= 0 && !m_showing && currentTab() == methodsTab) {
                m_method = now->second.methods.at(row).method;
                showResults();
            }
        });
        connect(&session().document(), &Document::replaced, this, [this] { m_method.clear(); });

        m_identifying = addWork({sameIdentification, [] { return identifyStudySignals; }});
        addTab({tr("Methods"),
                m_identifying,
                {1, true},
                [this](const Project& project, const std::any& result) {
                    const auto& [read, found] = std::any_cast<const SignalsAndModes&>(result);
                    const std::size_t mode =
                        std::min<std::size_t>(m_mode->value(), dampingStudySettings(project).options.modes) - 1;
                    return IdentificationSheets::methods(read, found, mode, shownMethod(found));
                },
                {form, m_mode, m_calibration}});
        addTab({tr("Mode shapes"),
                m_identifying,
                {5},
                [this](const Project&, const std::any& result) {
                    const auto& [read, found] = std::any_cast<const SignalsAndModes&>(result);
                    try {
                        StudySheet sheet = modeShapeSheet(session().project().building, read.measurement,
                                                          found.methods[methodOfShapes(found)]);
                        sheet.warnings = found.warnings;
                        return sheet;
                    } catch (const InputError& error) {
                        return StudySheet{QString::fromUtf8(error.what())};
                    }
                },
                {form, m_calibration}});
        addTab({tr("Signals and spectra"),
                m_identifying,
                {3},
                [this](const Project&, const std::any& result) {
                    const auto& [read, found] = std::any_cast<const SignalsAndModes&>(result);
                    return IdentificationSheets::spectra(read, found, session().units());
                },
                {form}});
    }

    void addWindowTab(std::vector<QWidget*> forms) {
        const auto same = [](const Project& a, const Project& b) {
            return sameIdentification(a, b) &&
                   dampingStudySettings(a).windowLength == dampingStudySettings(b).windowLength;
        };
        addTab({tr("Over time"),
                addWork({same, [] { return windowStudySignals; }}),
                {2},
                [this](const Project&, const std::any& result) {
                    const auto& [read, study] = std::any_cast<const SignalsAndWindows&>(result);
                    return IdentificationSheets::windows(read, study, session().units());
                },
                std::move(forms)});
    }

    void addWindTab(QWidget* form) {
        const auto same = [](const Project& a, const Project& b) {
            return sameDampedBuilding(a, b) && windInForce(a) == windInForce(b);
        };
        addTab({tr("Wind"),
                addWork({same, [] { return studyProjectWind; }, true}),
                {3},
                [this](const Project& project, const std::any& result) {
                    return windSheet(project.building, windInForce(project), std::any_cast<const WindStudy&>(result),
                                     session().units());
                },
                {form}});
    }

    [[nodiscard]] const SignalsAndModes* identified() const {
        return std::any_cast<SignalsAndModes>(currentResult(m_identifying));
    }

    [[nodiscard]] std::size_t shownMethod(const Identification& found) const {
        for (std::size_t i = 0; i < found.methods.size(); ++i)
            if (found.methods[i].method == m_method)
                return i;
        return IdentificationSheets::preferredIndex(found);
    }

    /// The selected method, unless it gives no shapes and another does.
    [[nodiscard]] std::size_t methodOfShapes(const Identification& found) const {
        const std::size_t shown = shownMethod(found);
        return found.spectra.singularValues.empty() || identifyMethod(found.methods[shown].method).readsAllChannels
                   ? shown
                   : IdentificationSheets::preferredIndex(found);
    }

    void refresh() override {
        {
            const QSignalBlocker quiet(m_mode);
            m_mode->setMaximum(static_cast<int>(dampingStudySettings(session().project()).options.modes));
        }
        StudyPage::refresh();
    }

    void showResults() override {
        m_showing = true;
        StudyPage::showResults();
        const SignalsAndModes* now = currentTab() <= shapesTab ? identified() : nullptr;
        if (now && currentTab() == methodsTab)
            sheetView().table().selectRow(static_cast<int>(shownMethod(now->second)));
        m_showing = false;
        if (!now)
            return m_calibration->withdraw({});
        const auto& [read, found] = *now;
        const std::size_t method = currentTab() == shapesTab ? methodOfShapes(found) : shownMethod(found);
        if (read.history)
            m_calibration->withdraw(
                tr("These signals are simulated from the model. Choose a measured output to calibrate the model."));
        else if (!found.methods[method].modes.front().estimate)
            m_calibration->withdraw(tr("Select a method that identifies mode 1."));
        else
            m_calibration->offer(read.measurement, found, method);
    }

    CalibrationBar* m_calibration;
    QSpinBox* m_mode = new QSpinBox;
    std::size_t m_identifying = 0;
    std::string m_method; ///< The one that the user selected. Empty: the most accurate.
    bool m_showing = false;
};

} // namespace

Page dampingStudy() {
    return {"damping", DampingPage::tr("Damping study"), 10,
            [](Session& session) -> QWidget* { return new DampingPage(session); }};
}

} // namespace dashpot::ui
