#pragma once

#include "core/model/project.h"
#include "core/model/task.h"

namespace dashpot {

class HazardCache;

struct OpenSeesScript {
    std::string text;                  ///< ASCII.
    std::vector<std::string> warnings; ///< Of the motions, and where OpenSees has only a near equivalent.
};

/// A Python program that analyses the building with this layout in OpenSees, and prints {"drift": [...]} last.
///
/// It holds the hazard's motions, scaled and processed: a record, a spectrum's synthetic motions (whose peaks it
/// combines by the goal's statistic), or a double impulse as two narrow pulses. Names enter only as escaped string
/// literals. The program's text is the resource :/scripts/opensees_check.py. Throws InputError or Cancelled.
[[nodiscard]] OpenSeesScript openSeesScript(const Project& project, const Layout& layout, const Hazard& hazard,
                                            HazardCache& cache, const Task& task = {});

} // namespace dashpot
