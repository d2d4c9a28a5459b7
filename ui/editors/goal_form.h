#pragma once

#include "ui/widgets/number_field.h"

#include <QCoreApplication>
#include <QWidget>

class QCheckBox;
class QComboBox;
class QFormLayout;

namespace dashpot::ui {

class Session;

/// A form whose rows show parts of the goal, and edit them as undo steps.
class GoalForm : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(GoalForm)
public:
    /// Level: the form reads and edits the goal as goalAtLevel() gives it, for the performance level on show.
    enum class Scope { Goal, Level };
    using Condition = std::function<bool(const Project&)>;

    explicit GoalForm(Session& session, Scope scope = Scope::Goal);

    /// What a field is called and what it holds. `key` is the project's, and the field's object name.
    struct Entry {
        QString key;
        QString label;
        Dimension dimension = Dimension::None;
        QString help;
    };

    /// These make a bound control without a row, for the caller to place.
    NumberField* perStoryField(const Entry& entry, PerStory Goal::*member, const QString& blank);
    NumberField* listField(const Entry& entry, const std::function<PerStory(const Goal&)>& read,
                           std::function<void(Project&, PerStory)> write, const QString& blank);
    NumberField* field(const Entry& entry, std::function<std::optional<double>(const Goal&)> read,
                       std::function<void(Project&, std::optional<double>)> write);
    QComboBox* choice(const QString& name, const QString& help, const QStringList& items,
                      std::function<int(const Goal&)> read, std::function<void(Project&, int)> write);
    QCheckBox* flag(const QString& text, const QString& help, std::function<bool(const Goal&)> read,
                    std::function<void(Project&, bool)> write);

    /// These add a labelled row.
    NumberField* addPerStory(const Entry& entry, PerStory Goal::*member, const QString& blank);
    NumberField* addNumber(const Entry& entry, double Goal::*member);
    /// A whole number that is shown as the member plus `offset`.
    void addCount(const Entry& entry, std::size_t Goal::*member, std::size_t offset);
    /// The labels of all forms have one width, so that their fields line up. Returns `control`.
    QWidget* addRow(const QString& label, QWidget* control);
    /// The same with a choice in place of the label.
    QWidget* addChoiceRow(QComboBox* label, QWidget* control);
    /// Controls side by side across the whole form, after a label unless that is empty. The first takes the spare room.
    QWidget* addWideRow(const QString& label, const std::vector<QWidget*>& controls);

    /// The row of `control` is shown only while the condition holds.
    void showWhile(QWidget* control, Condition condition);
    /// The rows stay hidden until they hold a value or the user picks `text` from a menu of this form's actions(). That
    /// is offered while `applies` holds. So a simple goal has a short form, and no assumption is out of sight.
    void offer(const QString& text, const std::vector<QWidget*>& controls, Condition applies, Condition isSet);

    /// `show` runs now and after every change, while there is a goal.
    void follow(std::function<void(const Project&)> show);
    /// An edit in the form's scope. It returns a refusal.
    std::optional<InputError> edit(const QString& text, const std::function<void(Project&)>& change);
    /// An edit whose refusal is told in the status bar.
    void apply(const QString& text, const std::function<void(Project&)>& change);

    [[nodiscard]] QFormLayout& rows() const { return *m_rows; }
    [[nodiscard]] Session& session() const { return m_session; }

protected:
    /// Runs every function given to follow().
    void showProject();

private:
    [[nodiscard]] Project scopedProject() const;
    [[nodiscard]] int labelWidth() const;

    Session& m_session;
    Scope m_scope;
    QFormLayout* m_rows;
    std::vector<std::function<void(const Project&)>> m_followers;
};

/// Whether the goal's method is time history, which alone reads most of a goal.
[[nodiscard]] bool designsInTimeHistory(const Project& project);

/// Whether the goal's method holds the response to earthquakes within limits: time history or the spectrum estimate.
[[nodiscard]] bool designsToLimits(const Project& project);

} // namespace dashpot::ui
