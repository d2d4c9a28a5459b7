#pragma once

#include "core/io/records/record_file.h"
#include "core/io/text/number_text.h"

namespace dashpot::detail {

[[nodiscard]] RecordFile readRecordBy(ImportedFile file, ReaderRules rules, RecordUse use);

/// Whether a text file is in one of the networks' formats, whose numeric headers can look like a spectrum.
[[nodiscard]] bool isInRecordFormat(const ImportedFile& file);

/// For a file whose options may have been chosen under the first rules. It has the channels of those rules, in their
/// order, each with today's values where today's rules read that channel. Warnings tell how the chosen one differs.
[[nodiscard]] RecordFile readAsChosenEarlier(const ImportedFile& file, RecordUse use);

} // namespace dashpot::detail
