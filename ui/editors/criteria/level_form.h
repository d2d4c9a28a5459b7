#pragma once

#include "ui/editors/goal_form.h"

namespace dashpot::ui {

/// The code preset, and the performance levels: a tab for each, and the earthquakes and scale of the one on show.
/// A goal without levels shows the preset alone.
class LevelForm : public GoalForm {
    Q_DECLARE_TR_FUNCTIONS(LevelForm)
public:
    explicit LevelForm(Session& session);

private:
    void addPresetRow();
    void addTabs();
    void addEarthquakesRow();
    void appendLevel();
    void showLevelDialog();
    /// The level on show, in a goal that has levels.
    [[nodiscard]] Goal::Level& shownLevel(Project& project) const;
};

} // namespace dashpot::ui
