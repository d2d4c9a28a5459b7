#pragma once

#include "core/model/schedule_settings.h"
#include "ui/widgets/number_field.h"

#include <QCoreApplication>
#include <QWidget>

class QCheckBox;

namespace dashpot::ui {

class Session;

/// Changes the schedule's settings as one undo step, or returns why not.
std::optional<InputError> editSchedule(Session& session, const QString& text,
                                       const std::function<void(ScheduleSettings&)>& change);

/// How the devices are mounted, and the rules that a schedule keeps.
class ScheduleForm : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(ScheduleForm)
public:
    explicit ScheduleForm(Session& session);

private:
    using Read = std::function<std::optional<double>(const ScheduleSettings&)>;
    using Write = std::function<void(ScheduleSettings&, std::optional<double>)>;

    void follow(const std::function<void(const ScheduleSettings&)>& show);
    NumberField* field(Dimension dimension, const QString& name, const QString& help, const Read& read,
                       const Write& write);
    /// Of a value for all stories, which is blank where `list` has one for each.
    NumberField* listField(PerStory ScheduleSettings::*list, Dimension dimension, const QString& name,
                           const QString& help, const QString& blank, const Read& read, const Write& write);
    NumberField* margin(std::optional<double> ScheduleSettings::*member, const QString& name);
    NumberField* cap(std::optional<std::size_t> ScheduleSettings::*member, const QString& name, const QString& help);
    QCheckBox* flag(bool ScheduleSettings::*member, const QString& name, const QString& help);

    Session& m_session;
};

} // namespace dashpot::ui
