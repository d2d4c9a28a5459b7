#pragma once

#include "app/cli/command.h"
#include "core/analysis/history/history_result.h"
#include "core/design/design.h"

// Responses as the commands print them.
namespace dashpot::cli {

[[nodiscard]] std::string designStatusName(DesignResult::Status status);

/// One key for each quantity that the envelope has.
[[nodiscard]] Json envelopeJson(const Envelope& envelope);

[[nodiscard]] Json energyJson(const Energy& energy);

/// The peaks, and what a time history adds to them.
[[nodiscard]] Json historyJson(const HistoryResult& result);

/// A table with one row a story.
[[nodiscard]] std::string envelopeText(const Building& building, const Envelope& envelope);

} // namespace dashpot::cli
