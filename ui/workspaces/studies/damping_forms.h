#pragma once

#include "ui/workspaces/studies/study_form.h"

namespace dashpot::ui {

/// The forms of the damping study.
class DampingForms {
    Q_DECLARE_TR_FUNCTIONS(DampingForms)
public:
    /// Where the signals come from, and how they are read.
    [[nodiscard]] static StudyForm* identification(Session& session);
    [[nodiscard]] static StudyForm* windows(Session& session);
    [[nodiscard]] static StudyForm* wind(Session& session);

private:
    static void addChannelRows(StudyForm& form);
    static void addSignalRows(StudyForm& form);
    static void addOptionRows(StudyForm& form);
    static void addGeneratedWindRows(StudyForm& form);
    static void addDampersInPlace(StudyForm& form);
};

} // namespace dashpot::ui
