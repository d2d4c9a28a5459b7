#include "app/cli/pulse_output.h"

#include "core/design/pulse/pulse_findings.h"
#include "core/model/text.h"

namespace dashpot::cli {

void addPulseFindings(Json& json, const DesignResult& result) {
    if (const auto* history = std::any_cast<PlacementHistory>(&result.details)) {
        json["response"]["second_impulse_time"] = history->secondImpulseTime;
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
        return sentence("Sum of drift amplitudes at {:.4g} Hz: {:.4g} s², against {:.4g} s² with equal dampers\n",
                        found->frequency, found->sum, found->equalSum);
    return {};
}

} // namespace dashpot::cli
