#pragma once

#include "ui/editors/law/backbone_corners.h"
#include "ui/figures/figure_view.h"
#include "ui/widgets/units.h"

#include <QCoreApplication>

#include <functional>

namespace dashpot::ui {

/// Shows any story law as its backbone and a cyclic loop, with corners that are dragged or moved with the arrow keys.
/// It changes nothing itself: its owner takes each edited law and calls setLaw() again.
class BackboneEditor : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(BackboneEditor)
public:
    explicit BackboneEditor(QWidget* parent = nullptr);

    /// `height` is the story's. Without a law it says that there is no frame.
    void setLaw(const QString& title, const std::optional<StoryLaw>& law, double height, const Units& units);
    /// Called with each edited law, which is valid.
    void onEdit(std::function<void(const StoryLaw&)> edit) { m_edit = std::move(edit); }
    /// Called with true before the edits of a drag and with false after them, so that they can make one undo step.
    void onDrag(std::function<void(bool)> dragging) { m_dragging = std::move(dragging); }

    [[nodiscard]] FigureView& backboneView() const { return *m_backbone; }
    [[nodiscard]] FigureView& loopView() const { return *m_loop; }
    /// Side by side, the default, or the loop below the backbone.
    void setOrientation(Qt::Orientation orientation);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    [[nodiscard]] std::vector<BackboneCorner> corners() const;
    [[nodiscard]] QPointF shown(LawPoint point) const;
    [[nodiscard]] std::optional<BackboneCorner> cornerNear(QPointF pixel) const;
    [[nodiscard]] QString cornerLabel(const BackboneCorner& corner) const;
    void redraw();
    void press(QPointF point);
    void move(const StoryLaw& from, QPointF point);
    void finishDrag();
    bool pressKey(const QKeyEvent& event);

    FigureView* m_backbone = new FigureView;
    FigureView* m_loop = new FigureView;
    QString m_title;
    std::optional<StoryLaw> m_law;
    double m_height = 0;
    double m_lastDrift = 0;
    Units m_units;
    BackboneCorner::Kind m_chosen = BackboneCorner::Kind::Yield;
    std::optional<StoryLaw> m_beforeDrag;
    std::function<void(const StoryLaw&)> m_edit;
    std::function<void(bool)> m_dragging;
};

} // namespace dashpot::ui
