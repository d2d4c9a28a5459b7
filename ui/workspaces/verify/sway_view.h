#pragma once

#include "core/analysis/history/history_result.h"
#include "ui/editors/stack/stack_geometry.h"
#include "ui/figures/figure.h"

#include <QCoreApplication>
#include <QWidget>

#include <functional>
#include <memory>

namespace dashpot::ui {

/// The building as it stands at one instant of a time history. Columns change colour once their story has yielded.
class SwayView : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(SwayView)
public:
    /// `pickStory` is called with the story, from 0, that the user clicks or steps to with the arrow keys.
    explicit SwayView(std::function<void(std::size_t)> pickStory);

    /// `run` has its histories. Null empties the view.
    void setRun(const Building& building, const std::vector<Damper>& dampers, std::shared_ptr<const HistoryResult> run);
    void setDamperStyle(Style style);
    void setSample(std::size_t sample);
    void setStory(std::size_t story);

    [[nodiscard]] const StackDrawing& drawing() const { return m_drawing; }

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    [[nodiscard]] StackGeometry stack() const;
    [[nodiscard]] bool showsCollapse() const;

    std::function<void(std::size_t)> m_pickStory;
    std::shared_ptr<const HistoryResult> m_run;
    StackDrawing m_drawing;
    std::vector<std::size_t> m_firstYield; ///< By story: a sample, past the last where it never yields.
    double m_fullSway = 0;                 ///< m: the displacement that is drawn as a sway of 1.
    Style m_damperStyle;
    std::size_t m_sample = 0;
    std::size_t m_story = 0;
};

} // namespace dashpot::ui
