#include "core/design/presets/suites.h"
#include "core/model/hazard_edits.h"
#include "ui/document/session.h"
#include "ui/editors/hazards/hazard_dialogs.h"
#include "ui/editors/hazards/hazard_fields.h"
#include "ui/editors/hazards/hazard_preview.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>

namespace dashpot::ui {
namespace {

/// In the order of the list "Scale to".
enum class ScalingAim { None, Pga, Pgv, Spectrum };

RecordHazard& recordOf(Hazard& hazard) {
    return std::get<RecordHazard>(hazard.source);
}

ScalingAim aimOf(const RecordHazard& record) {
    return record.pga     ? ScalingAim::Pga
           : record.pgv   ? ScalingAim::Pgv
           : record.match ? ScalingAim::Spectrum
                          : ScalingAim::None;
}

/// The controls show the record in front. A change sets that one setting in every record, and leaves their others.
class ProcessingDialog : public HazardPreviewDialog {
    Q_DECLARE_TR_FUNCTIONS(ProcessingDialog)
public:
    ProcessingDialog(Session& session, std::vector<std::string> names, QWidget* parent)
        : HazardPreviewDialog(names.size() > 1 ? tr("Suite of %1 records").arg(names.size()) : tr("Record"), parent),
          m_session(session), m_names(std::move(names)) {
        for (const std::string& name : m_names)
            m_hazards.push_back(hazardNamed(session.project(), name));
        for (const Hazard& hazard : session.project().hazards)
            if (hazard.isSpectrum())
                m_spectra << QString::fromStdString(hazard.name);
        m_target = m_spectra.value(0).toStdString();
        controls().addLayout(m_form);
        controls().addStretch();
        addIdentityRow();
        addProcessingRows();
        addScalingRows();
        m_shows.push_back(addCorrectionRow(
            *m_form, [this] { return front().correction; },
            [this](const std::string& id) { report(change([&](Hazard& hazard) { hazard.correction = id; })); }));
        refresh();
        resize(1120, 600);
    }

protected:
    std::optional<InputError> apply() override {
        return m_session.document().edit(tr("Process records"), [this](Project& project) {
            for (std::size_t i = 0; i < m_names.size(); ++i)
                replaceHazard(project, m_names[i], m_hazards[i]);
        });
    }

private:
    using Read = std::function<std::optional<double>(Hazard&)>;
    using Write = std::function<void(Hazard&, std::optional<double>)>;

    Hazard& front() { return m_hazards[m_inFront]; }

    std::optional<InputError> change(const std::function<void(Hazard&)>& edit) {
        std::vector<Hazard> hazards = m_hazards;
        try {
            for (Hazard& hazard : hazards) {
                edit(hazard);
                validate(hazard);
            }
        } catch (const InputError& error) {
            return error;
        }
        m_hazards = std::move(hazards);
        refresh();
        return std::nullopt;
    }

    void refresh() {
        if (const auto& match = recordOf(front()).match)
            m_target = match->target;
        for (const auto& show : m_shows)
            show();
        preview({m_session.project(), m_hazards, m_inFront, m_target});
    }

    /// With `only`, the row is there while the record is scaled that way.
    NumberField* addNumber(const FieldText& text, Dimension dimension, const Read& read, const Write& write,
                           std::optional<ScalingAim> only = std::nullopt) {
        NumberField* field = addNumberRow(*m_form, text, dimension, [this, write, only](std::optional<double> value) {
            const RecordHazard shown = recordOf(front());
            return change([&](Hazard& hazard) {
                if (only)
                    copyAim(shown, recordOf(hazard));
                write(hazard, value);
            });
        });
        m_shows.emplace_back([this, field, read, only] {
            const bool applies = !only || only == aimOf(recordOf(front()));
            m_form->setRowVisible(field, applies);
            field->setValue(applies ? read(front()) : std::nullopt, m_session.units());
        });
        return field;
    }

    static void copyAim(const RecordHazard& from, RecordHazard& to) {
        to.pga = from.pga;
        to.pgv = from.pgv;
        to.match = from.match;
    }

    void addStep(const FieldText& text, Dimension dimension, std::optional<double> Processing::*member) {
        addNumber(
            text, dimension, [member](Hazard& hazard) { return recordOf(hazard).processing.*member; },
            [member](Hazard& hazard, std::optional<double> value) { recordOf(hazard).processing.*member = value; });
    }

    void addIdentityRow() {
        if (m_hazards.size() == 1) {
            addHazardNameRow(*m_form, front().name, [this](std::string name) {
                front().name = std::move(name);
                refresh();
            });
            return;
        }
        QStringList names;
        for (const std::string& name : m_names)
            names << QString::fromStdString(name);
        addChoiceRow(*m_form,
                     {tr("Show"), tr("The record whose settings and waveform are shown. A change applies to all.")},
                     names, [this](int index) {
                         m_inFront = static_cast<std::size_t>(index);
                         refresh();
                     });
    }

    void addProcessingRows() {
        m_form->addRow(sectionHeading(tr("Processing")));
        addStep({tr("Start time"), tr("The time in the file at which the record is to start."), tr("start of record")},
                Dimension::Time, &Processing::trimStart);
        addStep({tr("End time"), tr("The time in the file at which the record is to end."), tr("end of record")},
                Dimension::Time, &Processing::trimEnd);
        QStringList orders{tr("No correction"), tr("Remove the mean"), tr("Remove a linear trend")};
        for (int order = 2; order <= 6; ++order)
            orders << tr("Remove a polynomial of order %1").arg(order);
        QComboBox* baseline = addChoiceRow(
            *m_form, {tr("Baseline"), tr("A least-squares polynomial that is subtracted from the acceleration.")},
            orders, [this](int index) {
                report(change([index](Hazard& hazard) {
                    recordOf(hazard).processing.baselineOrder = index > 0 ? std::optional(index - 1) : std::nullopt;
                }));
            });
        m_shows.emplace_back([this, baseline] {
            baseline->setCurrentIndex(recordOf(front()).processing.baselineOrder.value_or(-1) + 1);
        });
        addStep(
            {tr("High-pass corner"),
             tr("Lower frequencies are filtered out. Keep the corner well below the building's fundamental frequency."),
             tr("no filter")},
            Dimension::Frequency, &Processing::highPass);
        addStep({tr("Low-pass corner"), tr("Higher frequencies are filtered out."), tr("no filter")},
                Dimension::Frequency, &Processing::lowPass);
    }

    [[nodiscard]] SpectrumMatch usualMatch() const {
        const PeriodRange periods = usualPeriods(m_session.project());
        return {m_target, periods.from, periods.to};
    }

    void aimAt(int choice) {
        RecordHazard aim;
        if (choice == 1)
            aim.pga = 4;
        else if (choice == 2 || choice == 3)
            aim.pgv = choice == 2 ? 0.25 : 0.5;
        else if (choice == 4)
            aim.pgv = 0.75;
        else if (choice == 5)
            aim.match = usualMatch();
        report(change([&](Hazard& hazard) {
            copyAim(aim, recordOf(hazard));
            if (choice != 0) // A factor left from before would take the record off its aim.
                hazard.scale = 1;
        }));
    }

    void addAimRow() {
        QStringList aims{tr("None (as recorded)"), tr("Specified PGA"), tr("PGV of 25 cm/s"), tr("PGV of 50 cm/s"),
                         tr("Specified PGV")};
        if (!m_spectra.isEmpty())
            aims << tr("Target response spectrum");
        QComboBox* box = addChoiceRow(
            *m_form, {tr("Scale to"), tr("The intensity that each record is scaled to, after processing.")}, aims,
            [this](int choice) { aimAt(choice); });
        m_shows.emplace_back([this, box] {
            const RecordHazard& record = recordOf(front());
            const int pgvChoice = record.pgv == 0.25 ? 2 : record.pgv == 0.5 ? 3 : 4;
            box->setCurrentIndex(std::array{0, 1, pgvChoice, 5}.at(static_cast<std::size_t>(aimOf(record))));
        });
    }

    void addMatchPeriod(const FieldText& text, double SpectrumMatch::*member) {
        addNumber(
            text, Dimension::Time,
            [member](Hazard& hazard) { return recordOf(hazard).match.value_or(SpectrumMatch{}).*member; },
            [member](Hazard& hazard, std::optional<double> value) {
                if (auto& match = recordOf(hazard).match)
                    (*match).*member = value.value_or(0);
            },
            ScalingAim::Spectrum);
    }

    void addScalingRows() {
        m_form->addRow(sectionHeading(tr("Scaling")));
        addAimRow();
        addNumber(
            {tr("PGA"), tr("The peak ground acceleration to scale to.")}, Dimension::Acceleration,
            [](Hazard& hazard) { return recordOf(hazard).pga; },
            [](Hazard& hazard, std::optional<double> value) { recordOf(hazard).pga = value; }, ScalingAim::Pga);
        addNumber(
            {tr("PGV"), tr("The peak ground velocity to scale to.")}, Dimension::Velocity,
            [](Hazard& hazard) { return recordOf(hazard).pgv; },
            [](Hazard& hazard, std::optional<double> value) { recordOf(hazard).pgv = value; }, ScalingAim::Pgv);
        if (!m_spectra.isEmpty())
            addTargetRow();
        addMatchPeriod(
            {tr("Min. period"), tr("The shortest period of the fit, often 0.2 times the fundamental period.")},
            &SpectrumMatch::fromPeriod);
        addMatchPeriod(
            {tr("Max. period"), tr("The longest period of the fit, often 1.5 to 2 times the fundamental period.")},
            &SpectrumMatch::toPeriod);
        addMatchingRow();
        addNumber(
            {tr("Scale factor"), tr("Multiplies the record last, after any scaling to a peak or a spectrum.")},
            Dimension::None, [](Hazard& hazard) { return hazard.scale; },
            [](Hazard& hazard, std::optional<double> value) { hazard.scale = value.value_or(1); });
    }

    void addMatchingRow() {
        QCheckBox* box = addSpectralMatchingRow(*m_form, [this](bool checked) {
            report(change([checked](Hazard& hazard) {
                if (auto& match = recordOf(hazard).match)
                    match->spectral = checked;
            }));
        });
        m_shows.emplace_back([this, box] {
            const auto& match = recordOf(front()).match;
            m_form->setRowVisible(box, match.has_value());
            box->setChecked(match && match->spectral);
        });
    }

    void addTargetRow() {
        QComboBox* box = addChoiceRow(
            *m_form,
            {tr("Target spectrum"), tr("The spectrum that the records are plotted against, and may be scaled to.")},
            m_spectra, [this](int index) {
                m_target = m_spectra[index].toStdString();
                report(change([this](Hazard& hazard) {
                    if (auto& match = recordOf(hazard).match)
                        match->target = m_target;
                }));
            });
        m_shows.emplace_back([this, box] {
            box->setCurrentIndex(static_cast<int>(m_spectra.indexOf(QString::fromStdString(m_target))));
        });
    }

    Session& m_session;
    std::vector<std::string> m_names; ///< As in the project.
    std::vector<Hazard> m_hazards;
    std::size_t m_inFront = 0;
    QStringList m_spectra;
    std::string m_target;
    QFormLayout* m_form = new QFormLayout;
    std::vector<std::function<void()>> m_shows;
};

} // namespace

void processRecords(Session& session, const std::vector<std::string>& names, QWidget* parent) {
    ProcessingDialog(session, names, parent).exec();
}

} // namespace dashpot::ui
