#include "app/cli/pulse_output.h"

#include "app/cli/response_output.h"
#include "core/analysis/history/history.h"
#include "core/design/pulse/pulse_findings.h"
#include "core/model/text.h"

namespace dashpot::cli {

void addPulseFindings(Json& json, const Project& project, const DesignResult& result) {
    if (const auto* history = std::any_cast<PlacementHistory>(&result.details)) {
        const Load load = criticalDoubleImpulseLoad(project.goal.value_or(Goal()).velocity);
        json["response"].update(historyJson(timeHistory(project.building, result.dampers, load)));
        json["first_stage_steps"] = history->firstStageSteps ? Json(*history->firstStageSteps) : Json();
        json["history"] = Json::array();
        for (const PlacementStep& step : history->steps)
            json["history"].push_back(
                {{"story", step.story + 1}, {"drift", step.drift}, {"collapsed", step.collapsed}});
    }
    if (const auto* found = std::any_cast<TransferFindings>(&result.details)) {
        json["frequency"] = found->frequency;
        json["objective"] = found->sum;
        json["objective_equal"] = found->equalSum;
        json["local_minima"] = found->localMinima;
    }
}

std::string pulseFindingsText(const DesignResult& result) {
    if (const auto* history = std::any_cast<PlacementHistory>(&result.details); history && history->firstStageSteps)
        return sentence("The targets are met after {} of {} steps.\n", *history->firstStageSteps,
                        history->steps.size());
    if (const auto* found = std::any_cast<TransferFindings>(&result.details))
        return sentence(
            "Sum of drift amplitudes at {:.4g} Hz: {:.4g} s², against {:.4g} s² with a uniform distribution\n",
            found->frequency, found->sum, found->equalSum);
    return {};
}

} // namespace dashpot::cli
