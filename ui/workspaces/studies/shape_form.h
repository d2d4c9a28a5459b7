#pragma once

#include "ui/workspaces/studies/study_form.h"

namespace dashpot::ui {

class FigureView;

/// The settings of shape control, with the shape as a figure to drag.
class ShapeForm : public StudyForm {
    Q_DECLARE_TR_FUNCTIONS(ShapeForm)
public:
    explicit ShapeForm(Session& session);

private:
    void addShapeRows();
    void addMatrixRows();
    void addProfileFigure();
    void showProfile(const Project& project);
    /// Sets the value of the story at `at`, which makes an equal shape a profile.
    void dragProfile(QPointF at);

    FigureView* m_profile;
};

} // namespace dashpot::ui
