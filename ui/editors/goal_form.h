#pragma once

#include "ui/widgets/number_field.h"

#include <QCoreApplication>
#include <QWidget>

class QComboBox;
class QFormLayout;

namespace dashpot::ui {

class Session;

/// A form whose rows show parts of the goal, and edit them as undo steps.
class GoalForm : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(GoalForm)
public:
    explicit GoalForm(Session& session);

    /// What a field is called and what it holds. `key` is the project's, and the field's object name.
    struct Entry {
        QString key;
        QString label;
        Dimension dimension = Dimension::None;
        QString help;
    };

    /// These make a bound control without a row, for the caller to place.
    NumberField* perStoryField(const Entry& entry, PerStory Goal::*member, const QString& blank);
    NumberField* field(const Entry& entry, std::function<std::optional<double>(const Goal&)> read,
                       std::function<void(Project&, std::optional<double>)> write);
    QComboBox* choice(const QString& name, const QString& help, const QStringList& items,
                      std::function<int(const Goal&)> read, std::function<void(Project&, int)> write);

    /// These add a labelled row.
    NumberField* addPerStory(const Entry& entry, PerStory Goal::*member, const QString& blank);
    NumberField* addNumber(const Entry& entry, double Goal::*member);
    /// A whole number that is shown as the member plus `offset`.
    void addCount(const Entry& entry, std::size_t Goal::*member, std::size_t offset);

    /// `show` runs now and after every change, while there is a goal.
    void follow(std::function<void(const Project&)> show);
    /// An edit whose refusal is told in the status bar.
    void apply(const QString& text, const std::function<void(Project&)>& change);

    [[nodiscard]] QFormLayout& rows() const { return *m_rows; }
    [[nodiscard]] Session& session() const { return m_session; }

private:
    Session& m_session;
    QFormLayout* m_rows;
};

} // namespace dashpot::ui
