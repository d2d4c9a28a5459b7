#pragma once

#include "core/model/imported_file.h"

namespace dashpot::detail {

/// The file as UTF-8 text in which the rows under a line of headings are plain numbers: "PGA" is a period of 0, a
/// percentage is in its heading's unit, and blanks between thousands are gone. Every line keeps its number. Throws
/// InputError where commas inside numbers have split a row.
[[nodiscard]] ImportedFile withPlainSpectrumRows(const ImportedFile& file, std::vector<std::string>& warnings);

} // namespace dashpot::detail
