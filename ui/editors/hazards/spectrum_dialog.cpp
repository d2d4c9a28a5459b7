#include "core/design/presets/suites.h"
#include "core/io/spectra/spectrum_file.h"
#include "core/model/hazard_edits.h"
#include "core/motion/design_code.h"
#include "core/motion/fitted_range.h"
#include "ui/document/session.h"
#include "ui/editors/hazards/hazard_dialogs.h"
#include "ui/editors/hazards/hazard_fields.h"
#include "ui/editors/hazards/hazard_preview.h"
#include "ui/editors/hazards/suite_figures.h"
#include "ui/widgets/check_list.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QScrollArea>

#include <functional>
#include <tuple>

namespace dashpot::ui {
namespace {

/// The code's name without its country.
std::string shortCodeName(const DesignCode& code) {
    return code.name.substr(0, code.name.find(" ("));
}

class SpectrumDialog : public HazardPreviewDialog {
    Q_DECLARE_TR_FUNCTIONS(SpectrumDialog)
public:
    SpectrumDialog(Session& session, Hazard hazard, std::string replaced, QWidget* parent)
        : HazardPreviewDialog(replaced.empty() ? tr("New earthquake") : tr("Earthquake"), parent), m_session(session),
          m_hazard(std::move(hazard)), m_replaced(std::move(replaced)) {
        auto* page = new QWidget;
        m_form = new QFormLayout(page);
        m_form->setContentsMargins(0, 0, 6, 0);
        addHazardNameRow(*m_form, m_hazard.name, [this](std::string name) {
            m_hazard.name = std::move(name);
            refresh();
        });
        if (const auto* code = std::get_if<CodeHazard>(&m_hazard.source))
            for (const CodeParameter& parameter : designCode(code->code).parameters)
                addParameter(parameter);
        if (const auto* impulse = std::get_if<DoubleImpulseHazard>(&m_hazard.source))
            addNumber({tr("Velocity"), tr("The change of ground velocity at each of the two impulses.")},
                      Dimension::Velocity, impulse->velocity,
                      [](Hazard& edited, double value) { edited.source = DoubleImpulseHazard{value}; });
        addNumber({tr("Scale factor"), tr("Multiplies the whole earthquake.")}, Dimension::None, m_hazard.scale,
                  [](Hazard& edited, double value) { edited.scale = value; });
        if (m_hazard.isSpectrum())
            addSpectrumRows();
        auto* scroll = new QScrollArea;
        scroll->setWidget(page);
        scroll->setWidgetResizable(true);
        scroll->setFrameShape(QFrame::NoFrame);
        scroll->setFocusPolicy(Qt::NoFocus);
        scroll->setMinimumWidth(page->sizeHint().width() + 20);
        controls().addWidget(scroll);
        refresh();
        resize(m_hazard.isSpectrum() ? QSize(1120, 660) : QSize(940, 480));
    }

protected:
    std::optional<InputError> apply() override {
        return m_session.document().edit(m_replaced.empty() ? tr("Add earthquake") : tr("Edit earthquake"),
                                         [this](Project& project) {
                                             if (m_replaced.empty())
                                                 addHazards(project, {m_hazard}, GoalUse::AddedToo);
                                             else
                                                 replaceHazard(project, m_replaced, m_hazard);
                                         });
    }

private:
    /// A code's parameters may contradict each other for a while, as they are typed in turn: the preview says so.
    std::optional<InputError> change(const std::function<void(Hazard&)>& edit) {
        Hazard hazard = m_hazard;
        try {
            edit(hazard);
            validate(hazard);
            if (auto* code = std::get_if<CodeHazard>(&hazard.source)) {
                const DesignCode& rules = designCode(code->code);
                code->parameters = withDefaults(rules, code->parameters);
                std::ignore = checkedParameters(rules, code->parameters);
            }
        } catch (const InputError& error) {
            return error;
        }
        m_hazard = std::move(hazard);
        refresh();
        return std::nullopt;
    }

    void refresh() {
        for (const auto& show : m_shows)
            show();
        if (m_hazard.isDoubleImpulse())
            previewNothing(Tone::Neutral, tr("Two opposite impulses represent a near-fault pulse. The second acts at "
                                             "the critical instant for the building."));
        else
            previewWith([project = m_session.project(), hazard = m_hazard](HazardCache& cache, const Task& task) {
                return synthesisFigures(project, hazard, cache, task);
            });
    }

    void addNumber(const FieldText& text, Dimension dimension, double value,
                   const std::function<void(Hazard&, double)>& set) {
        addNumberRow(*m_form, text, dimension, [this, set](std::optional<double> entered) {
            return change([&](Hazard& hazard) { set(hazard, entered.value_or(0)); });
        })->setValue(value, m_session.units());
    }

    void addSpectrumRows() {
        const auto choose = [this](const std::string& id) {
            report(change([&](Hazard& hazard) {
                hazard.correction = id;
                // A file at another damping is brought to 5% by this rule too, as it will be when it is opened again.
                if (auto* spectrum = std::get_if<SpectrumHazard>(&hazard.source); spectrum && spectrum->file)
                    *spectrum = loadSavedSpectrum(*spectrum->file, id);
            }));
        };
        m_shows.push_back(addCorrectionRow(
            *m_form, [this] { return m_hazard.correction; }, choose));
        m_form->addRow(sectionHeading(tr("Synthetic motions for time history")));
        const Synthesis& synthesis = m_hazard.synthesis;
        addNumber({tr("Motions"), tr("The number of accelerograms that are fitted to the spectrum.")}, Dimension::None,
                  static_cast<double>(synthesis.motions),
                  [](Hazard& hazard, double value) { hazard.synthesis.motions = wholeEntry(value, 1, 100); });
        addNumber({tr("Duration"), tr("The length of each synthetic motion.")}, Dimension::Time, synthesis.duration,
                  [](Hazard& hazard, double value) { hazard.synthesis.duration = value; });
        addNumber({tr("Seed"), tr("Sets the random phases. The same seed always gives the same motions.")},
                  Dimension::None, static_cast<double>(synthesis.seed),
                  [](Hazard& hazard, double value) { hazard.synthesis.seed = wholeEntry(value, 0, 9'999'999); });
        addChoiceRow(*m_form,
                     {tr("Envelope"), tr("The standard envelope is constant until 5/8 of the duration. The Jennings "
                                         "envelope, for notification waves, rises until 2.5 s and is constant until "
                                         "17.5 s in a 60 s motion, or 5 s and 35 s in a 120 s motion.")},
                     {tr("Standard"), tr("Jennings (notification waves)")},
                     [this](int index) {
                         report(change([index](Hazard& hazard) {
                             hazard.synthesis.envelope = static_cast<Synthesis::Envelope>(index);
                         }));
                     })
            ->setCurrentIndex(static_cast<int>(synthesis.envelope));
        addFittedPeriod({tr("Min. fitted period"), tr("The shortest period at which the motions match the spectrum."),
                         tr("about 0.1 s")},
                        &Synthesis::fitFrom);
        addFittedPeriod({tr("Max. fitted period"),
                         tr("The longest period at which the motions match the spectrum. It should be at least 1.5 to "
                            "2 times the fundamental period."),
                         tr("up to 5 s")},
                        &Synthesis::fitTo);
        addPhasesRow();
    }

    void addFittedPeriod(const FieldText& text, std::optional<double> Synthesis::*member) {
        addNumberRow(*m_form, text, Dimension::Time, [this, member](std::optional<double> value) {
            return change([&](Hazard& hazard) { hazard.synthesis.*member = value; });
        })->setValue(m_hazard.synthesis.*member, m_session.units());
    }

    /// The project's records, and those that lend their phases but have left it.
    [[nodiscard]] std::vector<std::pair<QString, RecordComponent>> phaseChoices() const {
        std::vector<std::pair<QString, RecordComponent>> choices;
        const auto offer = [&](const std::string& name, const RecordComponent& record) {
            if (std::none_of(choices.begin(), choices.end(),
                             [&](const auto& known) { return *known.second.motion == *record.motion; }))
                choices.emplace_back(QString::fromStdString(name), record);
        };
        for (const Hazard& hazard : m_session.project().hazards)
            if (const auto* record = std::get_if<RecordHazard>(&hazard.source))
                offer(hazard.name, {record->file, record->motion});
        for (const RecordComponent& record : m_hazard.synthesis.phases)
            offer(record.file.name, record);
        return choices;
    }

    void addPhasesRow() {
        const std::vector<std::pair<QString, RecordComponent>> choices = phaseChoices();
        const QString help = tr("Each ticked record supplies its unprocessed Fourier phases to one of the motions. The "
                                "other motions have random phases.");
        if (choices.empty()) {
            m_form->addRow(tr("Phases"), new QLabel(tr("Random. Import records to use their phases.")));
            return;
        }
        auto* list = new CheckList(tr("Recorded phases"), help);
        list->setMaximumHeight(110);
        list->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        m_form->addRow(list->accessibleName(), list);
        const auto lentBy = [choices](std::size_t index) {
            return
                [motion = choices[index].second.motion](const RecordComponent& one) { return *one.motion == *motion; };
        };
        const auto show = [this, list, choices, lentBy] {
            const std::vector<RecordComponent>& phases = m_hazard.synthesis.phases;
            std::vector<CheckList::Entry> entries;
            for (std::size_t i = 0; i < choices.size(); ++i)
                entries.push_back(
                    {std::to_string(i), choices[i].first, std::any_of(phases.begin(), phases.end(), lentBy(i))});
            list->setEntries(std::move(entries));
        };
        m_shows.emplace_back(show);
        list->onToggle([this, choices, lentBy, show](const std::string& id, bool checked) {
            const std::size_t index = std::stoul(id);
            report(change([&](Hazard& hazard) {
                std::erase_if(hazard.synthesis.phases, lentBy(index));
                if (checked)
                    hazard.synthesis.phases.push_back(choices[index].second);
            }));
            show();
        });
    }

    static Parameters& parametersOf(Hazard& hazard) { return std::get<CodeHazard>(hazard.source).parameters; }

    /// As the code spells it, with its default where it is absent.
    [[nodiscard]] std::optional<Parameter> valueOf(const CodeParameter& parameter) const {
        const auto& code = std::get<CodeHazard>(m_hazard.source);
        const Parameters values = checkedParameters(designCode(code.code), code.parameters);
        const auto found = values.find(parameter.key);
        return found == values.end() ? std::nullopt : std::optional(found->second);
    }

    void follow(const CodeParameter& parameter, QWidget* control,
                std::function<void(const std::optional<Parameter>&)> show) {
        m_shows.emplace_back([this, &parameter, control, show = std::move(show)] {
            const auto& code = std::get<CodeHazard>(m_hazard.source);
            m_form->setRowVisible(control, applies(designCode(code.code), parameter, code.parameters));
            show(valueOf(parameter));
        });
    }

    void addParameter(const CodeParameter& parameter) {
        const FieldText text{QString::fromStdString(parameter.label), QString::fromStdString(parameter.help)};
        if (parameter.kind == CodeParameter::Kind::Choice)
            addChoiceParameter(parameter, text);
        else if (parameter.kind == CodeParameter::Kind::Number)
            addNumberParameter(parameter, text, std::nullopt);
        for (std::size_t i = 0; i < parameter.entryLabels.size(); ++i)
            addNumberParameter(parameter,
                               {text.label + ", " + QString::fromStdString(parameter.entryLabels[i]), text.help}, i);
    }

    void addChoiceParameter(const CodeParameter& parameter, const FieldText& text) {
        QStringList labels;
        for (const CodeParameter::Choice& choice : parameter.choices)
            labels << QString::fromStdString(choice.label);
        QComboBox* box = addChoiceRow(*m_form, text, labels, [this, &parameter](int index) {
            report(change([&](Hazard& hazard) {
                parametersOf(hazard)[parameter.key] = parameter.choices[static_cast<std::size_t>(index)].value;
            }));
        });
        follow(parameter, box, [box, &parameter](const std::optional<Parameter>& value) {
            for (std::size_t i = 0; i < parameter.choices.size(); ++i)
                if (parameter.choices[i].value == value)
                    box->setCurrentIndex(static_cast<int>(i));
        });
    }

    /// `entry` is the place in a list.
    void addNumberParameter(const CodeParameter& parameter, FieldText text, std::optional<std::size_t> entry) {
        if (!parameter.unit.empty())
            text.label += QStringLiteral(" (%1)").arg(QString::fromStdString(parameter.unit));
        if (!parameter.required && !parameter.defaultValue)
            text.blank = tr("code default");
        NumberField* field =
            addNumberRow(*m_form, text, Dimension::None, [this, &parameter, entry](std::optional<double> value) {
                return change([&](Hazard& hazard) {
                    Parameters& values = parametersOf(hazard);
                    if (!value)
                        values.erase(parameter.key);
                    else if (entry)
                        std::get<std::vector<double>>(values[parameter.key]).at(*entry) = *value;
                    else
                        values[parameter.key] = *value;
                });
            });
        follow(parameter, field, [field, entry](const std::optional<Parameter>& value) {
            if (!value)
                field->setValue(std::nullopt);
            else
                field->setValue(entry ? std::get<std::vector<double>>(*value).at(*entry) : std::get<double>(*value));
        });
    }

    Session& m_session;
    Hazard m_hazard;
    std::string m_replaced;
    QFormLayout* m_form = nullptr;
    std::vector<std::function<void()>> m_shows;
};

} // namespace

void editHazard(Session& session, Hazard hazard, const std::string& replaced, QWidget* parent) {
    SpectrumDialog(session, std::move(hazard), replaced, parent).exec();
}

Hazard newCodeHazard(const Session& session, const std::string& code) {
    const DesignCode& rules = designCode(code);
    Hazard hazard{freeHazardName(session.project(), shortCodeName(rules)), CodeHazard{code, withDefaults(rules)}};
    fitUpTo(hazard, usualPeriods(session.project()).to);
    return hazard;
}

Hazard newNotificationWaves(const Session& session) {
    Hazard hazard = newCodeHazard(session, "bsl");
    hazard.name = freeHazardName(session.project(), SpectrumDialog::tr("Notification waves").toStdString());
    hazard.synthesis.motions = 3;
    hazard.synthesis.duration = std::max(hazard.synthesis.duration, 60.0);
    hazard.synthesis.envelope = Synthesis::Envelope::Jennings;
    return hazard;
}

} // namespace dashpot::ui
