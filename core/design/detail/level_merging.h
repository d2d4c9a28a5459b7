#pragma once

#include "core/design/design.h"

// The steps from the rows of the pass/fail matrix to one verdict, which all the methods share.
namespace dashpot {
struct ResponseQuantity;
}

namespace dashpot::detail {

inline constexpr std::array devicePeakMembers{&DamperPeaks::force,     &DamperPeaks::velocity,
                                              &DamperPeaks::stroke,    &DamperPeaks::energy,
                                              &DamperPeaks::ductility, &DamperPeaks::cumulativeDuctility};

/// Each raises every peak to that of `other`. The first may start empty.
void raise(Envelope& peaks, const Envelope& other);
void raise(std::vector<DamperPeaks>& peaks, const std::vector<DamperPeaks>& other);

[[nodiscard]] CriterionCheck emptyCriterion(const ResponseQuantity& quantity, std::size_t stories);

/// LevelAssessment::limit, from the level's own criterion and its isolator limit.
[[nodiscard]] std::vector<double> limitInMetres(const Building& building, const std::vector<CriterionCheck>& criteria);

/// Sets the response, limit, utilisation, verdict, governing level and story, and basis text from `levels`.
void summarizeLevels(Assessment& assessment, bool hasBounds);

/// The one row that the assessment of a method without levels amounts to.
[[nodiscard]] LevelAssessment onlyLevelOf(const Project& project, const Assessment& assessment);

/// Calls a method that knows neither levels nor property bounds once for each of them.
[[nodiscard]] Assessment assessEachLevel(const DesignMethod& method, const Project& project,
                                         const std::vector<Damper>& dampers, HazardCache& cache, const Task& task);

} // namespace dashpot::detail
