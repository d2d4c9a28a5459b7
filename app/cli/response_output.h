#pragma once

#include "app/cli/command.h"
#include "core/analysis/history/history_result.h"
#include "core/design/design.h"

// Responses as the commands print them.
namespace dashpot::cli {

[[nodiscard]] std::string designStatusName(DesignResult::Status status);

/// Leaves out the key of an empty list.
template <typename Item>
void putUnlessEmpty(Json& object, const char* key, const std::vector<Item>& list) {
    if (!list.empty())
        object[key] = list;
}

/// One key for each quantity that the envelope has.
[[nodiscard]] Json envelopeJson(const Envelope& envelope);

/// The same, with every other quantity of the table that the envelope holds, and a plan's `lines` by name.
[[nodiscard]] Json responseJson(const Building& building, const Envelope& envelope);

/// Each device's place, type and peaks.
[[nodiscard]] Json devicePeaksJson(const std::vector<Damper>& dampers, const std::vector<DamperPeaks>& peaks);
[[nodiscard]] std::string devicePeaksText(const std::vector<Damper>& dampers, const std::vector<DamperPeaks>& peaks);

[[nodiscard]] Json energyJson(const Energy& energy);

/// The peaks, and what a time history adds to them.
[[nodiscard]] Json historyJson(const HistoryResult& result);

/// A table with one row per story and, for a plan, another of each line's drift ratio.
[[nodiscard]] std::string envelopeText(const Building& building, const Envelope& envelope);

} // namespace dashpot::cli
