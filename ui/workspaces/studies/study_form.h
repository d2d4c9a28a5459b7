#pragma once

#include "core/model/study_edits.h"
#include "ui/widgets/number_field.h"

#include <QCoreApplication>
#include <QWidget>

class QComboBox;
class QFormLayout;

namespace dashpot::ui {

class Session;

/// A form whose rows show parts of the project, and edit them as undo steps.
class StudyForm : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(StudyForm)
public:
    /// `label` is also the accessible name, and `help` the tooltip.
    struct Text {
        QString label;
        QString help;
    };
    template <typename Value>
    struct Binding {
        std::function<Value(const Project&)> read;
        std::function<void(Project&, Value)> write; ///< May throw InputError.
    };

    explicit StudyForm(Session& session);

    void addHeading(const QString& title);
    /// `blank` says what an empty field means; without it the field needs a value.
    NumberField* addNumber(const Text& text, Dimension dimension, Binding<std::optional<double>> value,
                           const QString& blank = {});
    QComboBox* addChoice(const Text& text, const QStringList& items, Binding<int> index);
    QWidget* addSwitch(const Text& text, Binding<bool> on);
    /// A line of text. An entry that `write` refuses stays, with the reason below it.
    QWidget* addLine(const Text& text, const QString& blank, Binding<QString> line);
    /// The same with several lines, taken by a button or Ctrl+Return.
    QWidget* addLines(const Text& text, const QString& blank, Binding<QString> lines);
    /// An empty name is the first hazard, or no layout.
    QWidget* addHazardChoice(const QString& help, Binding<std::string> name);
    QWidget* addLayoutChoice(const QString& help, Binding<std::string> name);

    void showRowWhile(QWidget* field, std::function<bool(const Project&)> wanted);
    /// `show` runs now and after every change.
    void follow(std::function<void(const Project&)> show);
    /// An edit whose refusal is told in the status bar.
    void apply(const QString& text, const std::function<void(Project&)>& change);

    [[nodiscard]] QFormLayout& rows() const { return *m_rows; }
    [[nodiscard]] Session& session() const { return m_session; }

private:
    QComboBox* addBox(const Text& text);
    QWidget* addNameChoice(const Text& text, std::function<std::vector<std::string>(const Project&)> names,
                           Binding<std::string> name);
    /// Puts a notice under the editor, and returns what takes its text.
    std::function<void(const QString&)> bindText(const Text& text, QWidget& holder, Binding<QString> binding,
                                                 std::function<void(const QString&)> show);

    Session& m_session;
    QFormLayout* m_rows;
};

/// Binds a value that `read` takes from a study's settings, and `write` puts there.
template <typename Value, typename Settings, typename Read, typename Write>
[[nodiscard]] StudyForm::Binding<Value> bindSetting(std::shared_ptr<const Settings> Project::*part, Read read,
                                                    Write write) {
    return {[=](const Project& project) -> Value { return read(project.*part ? *(project.*part) : Settings{}); },
            [=](Project& project, Value value) {
                changeSettings(project.*part, [&](Settings& settings) { write(settings, value); });
            }};
}

/// Binds the member that `access` returns a reference to.
template <typename Settings, typename Access>
[[nodiscard]] auto bindMember(std::shared_ptr<const Settings> Project::*part, Access access) {
    using Value = std::remove_reference_t<std::invoke_result_t<Access, Settings&>>;
    return bindSetting<Value>(
        part, [=](Settings settings) { return std::invoke(access, settings); },
        [=](Settings& settings, const Value& value) { std::invoke(access, settings) = value; });
}

} // namespace dashpot::ui
