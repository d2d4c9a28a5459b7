#pragma once

#include "core/io/text/number_text.h"

// The tables of a spectrum file as they stand in it, before units, axis and damping are settled.
namespace dashpot {

struct SpectrumTable {
    std::vector<std::string> headings; ///< One a column, or none.
    NumberBlock block;
};

struct SpectrumTables {
    std::string format;
    std::string header; ///< As NumberText::plain() gives it.
    std::vector<SpectrumTable> tables;
};

/// A PEER search report, an ITACA .rs file, or columns under any header.
[[nodiscard]] SpectrumTables readSpectrumTables(NumberText& text);

/// Whether the first lines or the columns' headings say that the file holds spectra.
[[nodiscard]] bool announcesSpectrum(const NumberText& text, const std::vector<std::string>& headings);

} // namespace dashpot
