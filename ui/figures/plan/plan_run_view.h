#pragma once

#include "core/analysis/history/history_result.h"
#include "ui/figures/figure.h"
#include "ui/figures/plan/axonometric_view.h"

namespace dashpot::ui {

/// A plan model as it stands at one instant of a time history. Columns change colour once their line has yielded.
class PlanRunView : public AxonometricView {
public:
    /// `pick` is called with the story and the line, each from 0, that the user clicks or steps to.
    explicit PlanRunView(std::function<void(std::size_t story, std::size_t line)> pick);

    /// `run` is that of the whole plan, with its histories. Null empties the view.
    void setRun(const Building& building, const std::vector<Damper>& dampers, std::shared_ptr<const HistoryResult> run,
                Style damperStyle);
    void setBay(std::size_t story, std::size_t line);
    void setSample(std::size_t sample);

private:
    void pose(PlanDrawing shown);

    std::shared_ptr<const HistoryResult> m_run;
    std::vector<std::pair<std::size_t, Bay>> m_firstYields; ///< Each with its sample.
    std::size_t m_sample = 0;
};

} // namespace dashpot::ui
