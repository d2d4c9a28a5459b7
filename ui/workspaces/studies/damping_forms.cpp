#include "ui/workspaces/studies/damping_forms.h"

#include "core/identify/study_signals.h"
#include "core/io/study_files.h"
#include "core/model/constants.h"
#include "core/model/text.h"
#include "ui/workspaces/studies/file_slot.h"
#include "ui/workspaces/studies/shape_text.h"

namespace dashpot::ui {
namespace {

using DampingSettings = DampingStudySettings;
using NumberBinding = StudyForm::Binding<std::optional<double>>;
constexpr auto dampingPart = &Project::dampingStudy;

WindSettings& windOf(DampingSettings& settings) {
    return settings.wind ? *settings.wind : settings.wind.emplace();
}

FileSlot::Edit dampingEdit(std::function<void(DampingSettings&)> change) {
    return [change = std::move(change)](Project& project) { changeSettings(project.dampingStudy, change); };
}

/// A count that is shown as the member plus `offset`. The member may be optional.
template <typename Access>
NumberBinding bindCount(Access access, std::size_t offset = 0, double most = 1e9) {
    return bindSetting<std::optional<double>>(
        dampingPart,
        [=](DampingSettings settings) {
            const std::optional<std::size_t> count = access(settings);
            return count ? std::optional(static_cast<double>(*count + offset)) : std::nullopt;
        },
        [=](DampingSettings& settings, std::optional<double> typed) {
            if (typed)
                access(settings) = wholeEntry(*typed, static_cast<double>(offset), most) - offset;
            else
                access(settings) = {};
        });
}

/// The channels read together belong to the output's file, and the input is not one of them.
void setSignal(SignalSource& source, std::optional<MeasuredSignal> SignalSource::*role,
               const std::optional<MeasuredSignal>& signal) {
    source.*role = signal;
    const std::vector<std::size_t> allowed = role == &SignalSource::input && source.output
                                                 ? outputChannels(*source.output, signal ? &*signal : nullptr)
                                                 : std::vector<std::size_t>();
    for (std::size_t k = source.channels.size(); k-- > 0;)
        if (std::ranges::count(allowed, source.channels[k]) == 0) {
            source.channels.erase(source.channels.begin() + k);
            if (!source.sensorFloors.empty())
                source.sensorFloors.erase(source.sensorFloors.begin() + k);
        }
}

/// Whole numbers that are shown as the entries plus `offset`.
StudyForm::Binding<QString> bindSensorList(std::vector<std::size_t> SignalSource::*list, std::size_t offset) {
    return bindSetting<QString>(
        dampingPart,
        [=](const DampingSettings& settings) {
            QStringList entries;
            for (const std::size_t entry : settings.signal.*list)
                entries << QString::number(entry + offset);
            return entries.join(", ");
        },
        [=](DampingSettings& settings, QString text) {
            std::vector<std::size_t> entries;
            for (const double typed : readNumberList(text.replace(',', ' ')))
                entries.push_back(wholeEntry(typed, static_cast<double>(offset), 1e6) - offset);
            if (entries != settings.signal.*list)
                settings.signal.sensorFloors.clear();
            settings.signal.*list = std::move(entries);
        });
}

FileSlot::Handlers signalHandlers(std::optional<MeasuredSignal> SignalSource::*role) {
    const auto name = [role](const Project& project) {
        const std::optional<MeasuredSignal> signal = dampingStudySettings(project).signal.*role;
        if (!signal)
            return QString();
        return QString::fromStdString(signal->channelNames.size() > 1
                                          ? signal->file.name + ": " + signal->channelNames[signal->channel]
                                          : signal->file.name);
    };
    const auto read = [role](const ImportedFile& file) {
        const MeasuredSignal signal = loadMeasuredSignal(file);
        if (signal.channelNames.size() > 1 && !file.options.contains("channel")) {
            std::vector<std::string> choices;
            for (const std::string& channel : signal.channelNames)
                choices.push_back(fmt::format("{}: {}", choices.size() + 1, channel));
            throw MissingAnswer(file.name, sentence("it has several channels; choose one"), "channel", choices);
        }
        return dampingEdit([role, signal](DampingSettings& settings) { setSignal(settings.signal, role, signal); });
    };
    return {name, read, dampingEdit([role](DampingSettings& settings) { setSignal(settings.signal, role, {}); })};
}

FileSlot::Handlers floorForceHandlers() {
    return {[](const Project& project) {
                const auto imported = dampingStudySettings(project).wind.value_or(WindSettings()).imported;
                return imported ? QString::fromStdString(imported->file.name) : QString();
            },
            [](const ImportedFile& file) {
                return dampingEdit([forces = loadFloorForces(file)](DampingSettings& settings) {
                    windOf(settings).imported = forces;
                });
            },
            dampingEdit([](DampingSettings& settings) { windOf(settings).imported.reset(); })};
}

bool readsMeasurement(const Project& project) {
    return project.dampingStudy && project.dampingStudy->signal.output;
}

} // namespace

void DampingForms::addDampersInPlace(StudyForm& form) {
    form.addLayoutChoice(tr("The viscous dampers that are in the building, as analysed or as it was measured."),
                         bindMember(dampingPart, &DampingSettings::layout));
}

void DampingForms::addChannelRows(StudyForm& form) {
    const auto readTogether = [](DampingSettings& settings, bool on) {
        SignalSource& source = settings.signal;
        source.channels.clear();
        source.sensorFloors.clear();
        if (on && source.output)
            source.channels = outputChannels(*source.output, source.input ? &*source.input : nullptr);
    };
    form.showRowWhile(
        form.addSwitch(
            {tr("Analyse channels together"),
             tr("Use all the sensors in the output file at once. This identifies more modes, and their shapes.")},
            bindSetting<bool>(
                dampingPart, [](const DampingSettings& s) { return !s.signal.channels.empty(); }, readTogether)),
        [](const Project& project) {
            return readsMeasurement(project) && project.dampingStudy->signal.output->allChannels;
        });
    for (QWidget* row : {form.addLine({tr("Channels"), tr("The channel numbers in the file. To compare with the model, "
                                                          "use those of one horizontal direction.")},
                                      {}, bindSensorList(&SignalSource::channels, 1)),
                         form.addLine({tr("Sensor floors"),
                                       tr("The floor of each of those channels, in the same order; 0 is the ground. "
                                          "They are required to compare the mode shapes with the model's.")},
                                      tr("unknown"), bindSensorList(&SignalSource::sensorFloors, 0))})
        form.showRowWhile(row, [](const Project& project) {
            return project.dampingStudy && !project.dampingStudy->signal.channels.empty();
        });
}

void DampingForms::addSignalRows(StudyForm& form) {
    form.addHeading(tr("Signals (measured or simulated)"));
    new FileSlot(form,
                 {tr("Measured output"), tr("A record of the building's motion, such as the roof acceleration. Without "
                                            "one, a time history of the model is used.")},
                 signalHandlers(&SignalSource::output));
    form.showRowWhile(
        new FileSlot(
            form,
            {tr("Measured input"),
             tr("The excitation, such as the ground acceleration, with the same time step and duration. Optional.")},
            signalHandlers(&SignalSource::input)),
        readsMeasurement);
    addChannelRows(form);
    const std::vector<QWidget*> computed{
        form.addHazardChoice(tr("The record, or the spectrum whose first synthetic motion is applied to the model."),
                             bindMember(
                                 dampingPart, [](DampingSettings & s) -> auto& { return s.signal.hazard; })),
        form.addNumber(
            {tr("Floor"),
             tr("The floor whose absolute acceleration is the output. The ground acceleration is the input.")},
            Dimension::None,
            bindCount(
                [](DampingSettings & s) -> auto& { return s.signal.floor; }, 1, limits::stories),
            tr("roof")),
        form.addSwitch({tr("Linear elastic analysis"), tr("Neither the frame nor the hysteretic dampers yield.")},
                       bindMember(
                           dampingPart, [](DampingSettings & s) -> auto& { return s.signal.elastic; }))};
    for (QWidget* row : computed)
        form.showRowWhile(row, std::not_fn(readsMeasurement));
    addDampersInPlace(form);
}

void DampingForms::addOptionRows(StudyForm& form) {
    const auto range = [&](const StudyForm::Text& text, Dimension dimension,
                           std::optional<double> IdentifyOptions::*member, const QString& blank) {
        form.addNumber(text, dimension,
                       bindMember(
                           dampingPart, [member](DampingSettings & s) -> auto& { return s.options.*member; }),
                       blank);
    };
    form.addHeading(tr("Identification"));
    form.addNumber(
        {tr("Modes", "how many"), tr("The number of modes to identify, from the lowest in the frequency band.")},
        Dimension::None, bindCount([](DampingSettings & s) -> auto& { return s.options.modes; }));
    range({tr("Min. frequency"), tr("Modes below this frequency are ignored.")}, Dimension::Frequency,
          &IdentifyOptions::fromFrequency, tr("lowest"));
    range({tr("Max. frequency"), tr("Modes above this frequency are ignored.")}, Dimension::Frequency,
          &IdentifyOptions::toFrequency, tr("highest"));
    range({tr("Start time"), tr("The record before this time is ignored.")}, Dimension::Time,
          &IdentifyOptions::fromTime, tr("start"));
    range({tr("End time"), tr("The record after this time is ignored.")}, Dimension::Time, &IdentifyOptions::toTime,
          tr("end"));
    form.addNumber(
        {tr("Decimation"),
         tr("The polynomial models and maximum-entropy spectra keep every n-th sample, after a low-pass filter.")},
        Dimension::None, bindCount([](DampingSettings & s) -> auto& { return s.options.decimation; }), tr("automatic"));
    form.addNumber({tr("Model order"), tr("The number of past samples in ARX and the maximum-entropy spectra.")},
                   Dimension::None, bindCount([](DampingSettings & s) -> auto& { return s.options.order; }),
                   tr("automatic"));
    form.addChoice(
        {tr("Transfer function"),
         tr("H1 is unbiased by noise on the output, and H2 by noise on the input. HR lies between.")},
        {"H1", "H2", "HR"},
        bindSetting<int>(
            dampingPart, [](const DampingSettings& s) { return static_cast<int>(s.options.estimator); },
            [](DampingSettings& s, int index) { s.options.estimator = static_cast<TransferEstimator>(index); }));
}

StudyForm* DampingForms::identification(Session& session) {
    auto* form = new StudyForm(session);
    addSignalRows(*form);
    addOptionRows(*form);
    return form;
}

StudyForm* DampingForms::windows(Session& session) {
    auto* form = new StudyForm(session);
    form->addNumber({tr("Sliding window"), tr("A shorter window tracks changes faster, with more scatter.")},
                    Dimension::Time, bindMember(dampingPart, &DampingSettings::windowLength), tr("six periods"));
    return form;
}

void DampingForms::addGeneratedWindRows(StudyForm& form) {
    std::vector<QWidget*> rows;
    const auto add = [&](const StudyForm::Text& text, Dimension dimension, double WindSettings::*member) {
        rows.push_back(form.addNumber(
            text, dimension,
            bindSetting<std::optional<double>>(
                dampingPart, [member](DampingSettings s) { return windOf(s).*member; },
                [member](DampingSettings& s, std::optional<double> value) { windOf(s).*member = value.value_or(0); })));
    };
    add({tr("Wind speed"), tr("The mean wind speed at roof height.")}, Dimension::Velocity, &WindSettings::speed);
    add({tr("Width", "of the building"), tr("The building's width across the wind.")}, Dimension::Length,
        &WindSettings::width);
    add({tr("Strouhal number"), tr("The vortex-shedding frequency is this number times the wind speed divided by the "
                                   "width. It is about 0.1 for a square plan.")},
        Dimension::None, &WindSettings::strouhal);
    add({tr("Lift coefficient"),
         tr("The RMS across-wind force on a floor, divided by the velocity pressure and the floor's projected area.")},
        Dimension::None, &WindSettings::lift);
    add({tr("Bandwidth"), tr("The half-width of the peak of the force spectrum, divided by the shedding frequency.")},
        Dimension::None, &WindSettings::bandwidth);
    add({tr("Profile exponent"), tr("The power-law exponent of the mean wind speed over the height.")}, Dimension::None,
        &WindSettings::profileExponent);
    add({tr("Correlation length"),
         tr("The distance, in building widths, at which the correlation of the floor forces falls to 1/e.")},
        Dimension::None, &WindSettings::correlationLength);
    add({tr("Duration"), tr("The duration of the generated forces.")}, Dimension::Time, &WindSettings::duration);
    rows.push_back(form.addNumber({tr("Seed"), tr("Each seed gives another sample of the same wind.")}, Dimension::None,
                                  bindCount([](DampingSettings & s) -> auto& { return windOf(s).seed; })));
    for (QWidget* row : rows)
        form.showRowWhile(row, [](const Project& project) {
            return !dampingStudySettings(project).wind.value_or(WindSettings()).imported;
        });
}

StudyForm* DampingForms::wind(Session& session) {
    auto* form = new StudyForm(session);
    form->addHeading(tr("Forces (imported or generated)"));
    new FileSlot(*form,
                 {tr("Floor forces"), tr("A table of times in seconds, then one column of across-wind forces for each "
                                         "floor, lowest first. Without one, the forces are generated.")},
                 floorForceHandlers());
    addGeneratedWindRows(*form);
    form->addHeading(tr("Building"));
    addDampersInPlace(*form);
    form->addNumber({tr("Comfort limit"),
                     tr("A limit on the peak roof acceleration. Comfort is usually assessed for the one-year wind.")},
                    Dimension::Acceleration,
                    bindMember(
                        dampingPart, [](DampingSettings & s) -> auto& { return windOf(s).comfortLimit; }),
                    tr("none"));
    return form;
}

} // namespace dashpot::ui
