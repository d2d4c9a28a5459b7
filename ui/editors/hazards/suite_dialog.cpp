#include "core/design/presets/suites.h"
#include "core/io/record_candidates.h"
#include "ui/document/session.h"
#include "ui/editors/hazards/hazard_dialogs.h"
#include "ui/editors/hazards/hazard_fields.h"
#include "ui/editors/hazards/hazard_preview.h"
#include "ui/editors/hazards/suite_figures.h"
#include "ui/imports/import_folder.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QPushButton>

namespace dashpot::ui {
namespace {

class SuiteDialog : public HazardPreviewDialog {
    Q_DECLARE_TR_FUNCTIONS(SuiteDialog)
public:
    SuiteDialog(Session& session, std::vector<Hazard> records, QWidget* parent)
        : HazardPreviewDialog(tr("Scale a suite of records"), parent),
          m_session(session), m_request{std::move(records), usualTarget(session.project())},
          m_preset(session.project().goal ? session.project().goal->preset : std::string()) {
        controls().addLayout(m_form);
        controls().addStretch();
        m_form->addRow(sectionHeading(tr("Scaling")));
        addTargetRow();
        addPresetRow();
        addRuleRows();
        m_form->addRow(sectionHeading(tr("Selection")));
        addSelectionRows();
        connect(&m_reader, &Runner::failed, this, [this](const QString& message) {
            m_request.records.clear();
            previewNothing(Tone::Bad, message);
        });
        takePresetRule();
        resize(1120, 640);
    }

protected:
    void previewed(const HazardFigures& figures) override { m_suite = figures.hazards; }

    std::optional<InputError> apply() override {
        if (m_suite.empty())
            return InputError("", tr("there are no scaled records yet").toStdString());
        return m_session.document().edit(tr("Scale suite"),
                                         [this](Project& project) { placeSuite(project, m_suite, m_request.target); });
    }

private:
    void refresh() {
        m_suite.clear();
        for (const auto& show : m_shows)
            show();
        if (m_request.target.empty())
            return previewNothing(Tone::Neutral, tr("Add a code spectrum or import a spectrum first. It is the target "
                                                    "that the records are scaled to."));
        if (m_request.records.empty() && m_skipped.empty())
            return previewNothing(Tone::Neutral, tr("Choose a folder of records."));
        if (m_request.records.empty())
            return previewNothing(Tone::Bad, tr("The folder has no usable record. %1. A file that needs a unit or a "
                                                "time step must be imported first.")
                                                 .arg(QString::fromStdString(m_skipped.front())));
        previewWith([project = m_session.project(), request = m_request, skipped = m_skipped](HazardCache& cache,
                                                                                              const Task& task) {
            HazardFigures figures = suiteFigures(project, request, cache, task);
            for (const std::string& cause : skipped)
                figures.warnings.push_back(tr("Skipped %1").arg(QString::fromStdString(cause)).toStdString());
            return figures;
        });
    }

    void takePresetRule() {
        try {
            m_request.rule = suiteRule(m_session.project(), m_preset, m_request.target);
        } catch (const InputError& error) {
            report(error);
        }
        m_request.spectral = m_request.spectral && !m_request.rule.pgv;
        refresh();
    }

    void addTargetRow() {
        QStringList names;
        for (const Hazard& hazard : m_session.project().hazards)
            if (hazard.isSpectrum())
                names << QString::fromStdString(hazard.name);
        addChoiceRow(
            *m_form,
            {tr("Target spectrum"), tr("The suite becomes the earthquakes of the levels that use this spectrum.")},
            names,
            [this, names](int index) {
                m_request.target = names[index].toStdString();
                m_request.rule.pgv ? takePresetRule() : refresh();
            })
            ->setCurrentIndex(static_cast<int>(names.indexOf(QString::fromStdString(m_request.target))));
    }

    void addPresetRow() {
        QStringList keys{QString()}, names{tr("Mean spectrum, 0.2T to 2T")};
        for (const CodePreset& preset : codePresets()) {
            keys << QString::fromStdString(preset.key);
            names << QString::fromStdString(preset.name);
        }
        addChoiceRow(*m_form,
                     {tr("Rule"), tr("Fills in the fields below from the fundamental period, T. The rules were not "
                                     "checked against the printed standards.")},
                     names,
                     [this, keys](int index) {
                         m_preset = keys[index].toStdString();
                         takePresetRule();
                     })
            ->setCurrentIndex(static_cast<int>(keys.indexOf(QString::fromStdString(m_preset))));
    }

    /// The row is there while `shown` holds.
    void addNumber(const FieldText& text, Dimension dimension, const std::function<double&()>& value,
                   const std::function<bool()>& shown = {}) {
        NumberField* field = addNumberRow(*m_form, text, dimension, [this, value](std::optional<double> entered) {
            if (!(entered > 0))
                return std::optional(InputError("", tr("it must be greater than 0").toStdString()));
            value() = *entered;
            refresh();
            return std::optional<InputError>();
        });
        m_shows.emplace_back([this, field, value, shown] {
            const bool applies = !shown || shown();
            m_form->setRowVisible(field, applies);
            if (applies)
                field->setValue(value(), m_session.units());
        });
    }

    void addRuleRows() {
        SuiteRule* rule = &m_request.rule;
        addNumber({tr("Min. period"), tr("The shortest period at which the suite is compared with the target.")},
                  Dimension::Time, [rule]() -> double& { return rule->periods.from; });
        addNumber({tr("Max. period"), tr("The longest period at which the suite is compared with the target.")},
                  Dimension::Time, [rule]() -> double& { return rule->periods.to; });
        addNumber(
            {tr("Min. mean / target"),
             tr("The mean spectrum must reach this percentage of the target at every period.")},
            Dimension::Percent, [rule]() -> double& { return rule->leastRatio; }, [rule] { return !rule->pgv; });
        addNumber(
            {tr("PGV"), tr("The peak ground velocity to scale to.")}, Dimension::Velocity,
            [rule]() -> double& { return *rule->pgv; }, [rule] { return rule->pgv.has_value(); });
        QCheckBox* spectral = addSpectralMatchingRow(*m_form, [this](bool checked) {
            m_request.spectral = checked;
            refresh();
        });
        m_shows.emplace_back([this, spectral] {
            m_form->setRowVisible(spectral, !m_request.rule.pgv);
            spectral->setChecked(m_request.spectral);
        });
    }

    void addSelectionRows() {
        auto* candidates = new QLabel;
        auto* browse = new QPushButton(tr("From a folder…"));
        browse->setAutoDefault(false);
        browse->setToolTip(tr("Take the candidates from the record files in a folder."));
        connect(browse, &QPushButton::clicked, this, [this] { chooseFolder(); });
        m_form->addRow(candidates, browse);
        SuiteSelection* selection = &m_request.selection;
        NumberField* count = addNumberRow(
            *m_form,
            {tr("Records to select"),
             tr("The number of records to select: those whose spectral shapes best match the target."), tr("all")},
            Dimension::None, [this](std::optional<double> value) -> std::optional<InputError> {
                try {
                    m_request.selection.count = value ? wholeEntry(*value) : 0;
                } catch (const InputError& error) {
                    return error;
                }
                refresh();
                return std::nullopt;
            });
        m_shows.emplace_back([this, candidates, count, selection] {
            candidates->setText(tr("Candidates: %1").arg(m_request.records.size()));
            count->setValue(selection->count > 0 ? std::optional<double>(selection->count) : std::nullopt);
        });
        const auto selects = [selection] { return selection->count > 0; };
        addNumber(
            {tr("Min. scale factor"), tr("A record that needs a smaller total factor is not selected.")},
            Dimension::None, [selection]() -> double& { return selection->leastFactor; }, selects);
        addNumber(
            {tr("Max. scale factor"), tr("A record that needs a larger total factor is not selected.")},
            Dimension::None, [selection]() -> double& { return selection->mostFactor; }, selects);
    }

    void chooseFolder() {
        const QString folder = QFileDialog::getExistingDirectory(this, tr("Folder of records"), importFolder());
        if (folder.isEmpty())
            return;
        rememberImportFolder(folder);
        m_suite.clear();
        previewNothing(Tone::Neutral, tr("Reading the folder…"));
        m_reader.run([folder, pairs = m_session.project().building.isPlan()](
                         const Task& task) { return readRecordCandidates({folder}, {}, pairs, task); },
                     [this](RecordCandidates found) {
                         m_request.records = std::move(found.records);
                         m_skipped = std::move(found.skipped);
                         const std::size_t usual = m_preset.empty() ? 7 : codePreset(m_preset).motions;
                         if (m_request.selection.count == 0 && m_request.records.size() > usual)
                             m_request.selection.count = usual;
                         refresh();
                     });
    }

    Session& m_session;
    SuiteRequest m_request;
    std::string m_preset;
    std::vector<std::string> m_skipped;
    std::vector<Hazard> m_suite; ///< As previewed.
    QFormLayout* m_form = new QFormLayout;
    std::vector<std::function<void()>> m_shows;
    Runner m_reader{this};
};

} // namespace

void scaleSuite(Session& session, const std::vector<Hazard>& records, QWidget* parent) {
    SuiteDialog(session, records.size() > 1 ? records : distinctRecords(session.project()), parent).exec();
}

} // namespace dashpot::ui
