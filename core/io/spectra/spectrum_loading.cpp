// Chooses the rules by which a spectrum is read, and reconciles the reading of version 1 with the present one.
#include "core/io/spectra/detail/spectrum_reading.h"
#include "core/io/text/file_options.h"
#include "core/io/text/workbook.h"
#include "core/model/error.h"
#include "core/model/text.h"
#include "core/motion/spectrum_points.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace dashpot {
namespace {

using detail::hazardOfSpectra;
using detail::spectraOfFile;
using detail::SpectrumRules;

SpectrumRules rulesOfImport(const ImportedFile& file) {
    return readsAsVersion1(FileOptions(file.name, file.options)) ? SpectrumRules::Version1 : SpectrumRules::NewImport;
}

/// By the rules of version 1, under which every spectrum was linear in Sa. Nothing if they refuse the file.
std::optional<SpectrumFile> version1Spectra(const ImportedFile& file) {
    try {
        SpectrumFile spectra = spectraOfFile(file, SpectrumRules::Version1);
        spectra.channels[spectra.chosen].periodPower = 0;
        return spectra;
    } catch (const InputError&) {
        return std::nullopt;
    }
}

/// The period at which two readings differ most, if they differ by more than rounding.
std::optional<double> periodOfLargestChange(const SpectrumHazard& before, const SpectrumHazard& now) {
    std::optional<double> worst;
    double largest = 1e-9;
    for (const std::vector<SpectrumPoint>* points : {&now.points, &before.points})
        for (std::size_t i = 0; i < points->size(); ++i)
            for (const double period :
                 {(*points)[i].period, std::midpoint((*points)[i].period, (*points)[i == 0 ? 0 : i - 1].period)}) {
                const double old = saAsGiven(before, period);
                const double corrected = saAsGiven(now, period);
                if (const double change = std::abs(old - corrected) / std::max(old, corrected);
                    change > 1.001 * largest) {
                    largest = change;
                    worst = period;
                }
            }
    return worst;
}

/// By the present rules, with the column that the project chose. Hidden columns count, as they did then.
SpectrumFile correctedSpectra(ImportedFile file, const SpectrumFile& first) {
    SpectrumFile spectra = spectraOfFile(file, SpectrumRules::Saved);
    if (spectra.channels.size() == first.channels.size() && spectra.chosen == first.chosen)
        return spectra;
    file.options.insert_or_assign("hidden", std::string("read"));
    if (const SpectrumFile whole = spectraOfFile(file, SpectrumRules::Saved);
        whole.channels.size() == first.channels.size()) {
        file.options["channel"] = static_cast<double>(first.chosen + 1);
        return spectraOfFile(file, SpectrumRules::Saved);
    }
    return spectra;
}

} // namespace

SpectrumFile readSpectrumFile(const ImportedFile& file) {
    return spectraOfFile(file, rulesOfImport(file));
}

SpectrumHazard loadSpectrum(ImportedFile file, const std::string& correction) {
    SpectrumHazard hazard = hazardOfSpectra(file, readSpectrumFile(file), correction);
    if (rulesOfImport(file) == SpectrumRules::Version1) {
        hazard.periodPower = 0;
    } else if (std::optional<SpectrumFile> first = version1Spectra(file);
               !first ||
               periodOfLargestChange(hazardOfSpectra(std::move(file), std::move(*first), correction), hazard)) {
        hazard.file->options["reading"] = 2.0;
    }
    return hazard;
}

SpectrumHazard loadSavedSpectrum(const ImportedFile& file, const std::string& correction) {
    if (file.options.contains("reading"))
        return loadSpectrum(file, correction);
    const std::optional<SpectrumFile> first = version1Spectra(file);
    if (!first)
        return loadSpectrum(file, correction);
    SpectrumHazard before = hazardOfSpectra(file, *first, correction);
    try {
        const SpectrumFile corrected = correctedSpectra(file, *first);
        SpectrumHazard now = hazardOfSpectra(file, corrected, correction);
        if (const std::optional<double> period = periodOfLargestChange(before, now))
            now.file->warnings.push_back(sentence(
                "{}: an earlier version read it differently: Sa at {:.3g} s was {:.4g} m/s², and is now {:.4g} "
                "m/s² (unit: {}); import it again to confirm this",
                file.name, *period, saAsGiven(before, *period), saAsGiven(now, *period),
                corrected.channels[corrected.chosen].unit));
        return now;
    } catch (const InputError& error) {
        before.file->warnings.push_back(
            sentence("{}: it is read as it was when the project was saved, but a new import would be refused: {}",
                     file.name, error.cause()));
        return before;
    }
}

} // namespace dashpot
