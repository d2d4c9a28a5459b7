#pragma once

#include "core/io/spectra/spectrum_file.h"

namespace dashpot::detail {

/// A saved project is asked nothing new, and was first read by the rules of version 1.
enum class SpectrumRules { Version1, Saved, NewImport };

/// One reading of the file, by the given rules.
[[nodiscard]] SpectrumFile spectraOfFile(const ImportedFile& file, SpectrumRules rules);

/// The chosen channel at 5% damping.
[[nodiscard]] SpectrumHazard hazardOfSpectra(ImportedFile file, SpectrumFile spectra, const std::string& correction);

} // namespace dashpot::detail
