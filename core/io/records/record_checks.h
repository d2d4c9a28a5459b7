#pragma once

#include "core/io/records/record_file.h"
#include "core/io/records/record_format.h"

namespace dashpot {

/// A channel in SI, by the options or else by the file's own word, with a warning for all that is doubtful about it.
/// `label` names it in messages.
[[nodiscard]] RecordChannel settleChannel(NumberText& text, RawChannel raw, const std::string& label);

} // namespace dashpot
