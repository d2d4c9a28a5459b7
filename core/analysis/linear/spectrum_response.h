#pragma once

#include "core/analysis/envelope.h"
#include "core/model/building.h"
#include "core/model/layout.h"
#include "core/model/task.h"

#include <memory>

// Peak responses of any building from a response spectrum:  x_i = sqrt(sum_s (phi_is beta_s Sd_s)²), over all modes.
//
// It is an estimate. The building is taken as in equivalent_model.h, and each mode's damping comes from the diagonal
// terms, which overrates a damper so large that it locks its story. A drift combines the modal drifts. The modes of a
// plan or of a layout with tuned devices are always combined by CQC, and a plan's two directions by SRSS.
namespace dashpot {

class DesignSpectrum;
class PreparedHazard;
struct ModalModel;

enum class Combination {
    SrssCd, ///< Sd at 5%, corrected for each mode's damping by the hazard's rule.
    Srss,   ///< A record's exact Sd at each mode's damping. The same as SrssCd for a spectrum.
    Cqc     ///< SrssCd with the cross terms of close modes.
};

struct SpectrumResponse {
    Envelope peaks;                        ///< Displacement, drift and shear drift, and those of each line.
    std::vector<double> modalDamping;      ///< By mode, inherent damping included.
    std::vector<double> modalSd;           ///< m, by mode, at that damping.
    std::vector<Damper> equivalentDampers; ///< As EquivalentModel::dampers.
    std::vector<std::string> warnings;     ///< Of the spectrum's range and the equivalent dampers.
    std::vector<double> period;            ///< s, by mode: those of the equivalent model.
    bool usesCqc = false;
    std::vector<double> modalSdY;            ///< As `modalSd`, along y of a plan model.
    std::shared_ptr<const ModalModel> model; ///< The modes that were combined.
};

/// Throws InputError or Cancelled. Add estimateWarnings() and dampingWarnings() before showing it.
[[nodiscard]] SpectrumResponse spectrumResponse(const Building& building, const std::vector<Damper>& dampers,
                                                const PreparedHazard& hazard,
                                                Combination combination = Combination::SrssCd, const Task& task = {});

/// Says which stories, and which hysteretic dampers, these peaks of a linear method would yield.
[[nodiscard]] std::vector<std::string> estimateWarnings(const Building& building, const Envelope& peaks);

/// The same from the drifts alone, which are taken as the shear drifts of every line.
[[nodiscard]] std::vector<std::string> yieldWarnings(const Building& building, const std::vector<double>& drift);

/// Says where complex and diagonal modal damping part. Takes SpectrumResponse::equivalentDampers.
[[nodiscard]] std::vector<std::string> dampingWarnings(const Building& building, const std::vector<Damper>& dampers);

} // namespace dashpot
