#pragma once

#include "core/model/hazard.h"

// Response spectra: period or frequency against Sa, Sv or Sd. Errors and warnings are as for records. The options are:
//   "unit"     one of motionUnitNames(); it overrides the file's, and its kind says whether the values are Sa, Sv or Sd
//   "axis"     "period" or "frequency"
//   "damping"  the ratio that the spectrum is given at; it overrides the file's
//   "channel"  from 1; absent: a PEER report's target, else the elastic column at 5%, else the first
//   "reading"  1: by the rules of version 1; 2: by the present ones, which an import notes where the two differ
//   "skip_lines", "decimal", "encoding", "sheet" and "hidden", as for records
namespace dashpot {

struct SpectrumChannel {
    std::string name;
    std::string unit;                  ///< That the file's numbers were taken in.
    std::optional<double> damping;     ///< Absent: neither the file nor the options say.
    std::vector<SpectrumPoint> points; ///< Pseudo-acceleration at that damping, by rising period.
    int periodPower = 0;               ///< As SpectrumHazard::periodPower.
};

struct SpectrumFile {
    std::string format;
    std::vector<SpectrumChannel> channels; ///< At least one.
    std::size_t chosen = 0;                ///< By the "channel" option or its default.
    std::vector<std::string> warnings;
};

/// The option keys that a spectrum hazard with a file accepts.
[[nodiscard]] std::vector<std::string> spectrumOptionKeys();

/// Whether a file looks more like a spectrum than a record: by its headings, else because no value is negative.
[[nodiscard]] bool holdsSpectrum(const ImportedFile& file);

[[nodiscard]] SpectrumFile readSpectrumFile(const ImportedFile& file);

/// The chosen channel as a hazard's source, with the file's `format` and `warnings` filled in. A spectrum at another
/// damping is brought to 5% by `correction` (the hazard's), and one whose damping is unknown is taken to be at 5%;
/// a warning says so.
[[nodiscard]] SpectrumHazard loadSpectrum(ImportedFile file, const std::string& correction = {});

/// The same for a project's own file, which keeps its column and is asked nothing new. Where version 1 misread it, a
/// warning gives the old and the new value.
[[nodiscard]] SpectrumHazard loadSavedSpectrum(const ImportedFile& file, const std::string& correction = {});

} // namespace dashpot
