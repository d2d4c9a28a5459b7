#pragma once

#include "core/io/text/missing_answer.h"
#include "ui/solver/runner.h"
#include "ui/workspaces/studies/study_form.h"

namespace dashpot::ui {

class Notice;

/// A row of a form that holds one imported file. It reads in a worker, and asks what the file does not say.
class FileSlot : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(FileSlot)
public:
    using Edit = std::function<void(Project&)>;
    struct Handlers {
        std::function<QString(const Project&)> name; ///< Empty where there is no file.
        /// Runs in the worker, and returns the edit that takes the file in. It throws MissingAnswer to ask the user.
        std::function<Edit(const ImportedFile&)> read;
        Edit remove;
    };

    /// Adds itself to the form.
    FileSlot(StudyForm& form, StudyForm::Text text, Handlers handlers);

private:
    void load(const QString& path, const Parameters& options);
    [[nodiscard]] std::optional<Parameter> ask(const MissingAnswer& question);

    StudyForm& m_form;
    StudyForm::Text m_text;
    Handlers m_handlers;
    Notice* m_problem;
    Runner m_reader{this};
};

} // namespace dashpot::ui
