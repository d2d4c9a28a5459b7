#pragma once

#include "core/io/earthquake_files.h"

namespace dashpot {

struct RecordCandidates {
    std::vector<Hazard> records;      ///< Unscaled, with different names.
    std::vector<std::string> skipped; ///< Each file that gave none, with the cause.
};

/// The horizontal records in files, folders and archives, to select a suite from. `answers` are reading options for the
/// files that need some. With `pairs`, the two horizontal channels of a file, of a PEER record number, or of files that
/// differ only in their endings become one pair.
[[nodiscard]] RecordCandidates readRecordCandidates(const QStringList& paths, const Parameters& answers, bool pairs,
                                                    const Task& task = {});

} // namespace dashpot
