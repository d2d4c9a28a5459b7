#pragma once

#include "core/io/exchange/model_units.h"
#include "core/motion/hazard_cache.h"

#include <QString>

namespace dashpot {

struct MotionFile {
    QString name; ///< Numbered, and safe on every file system.
    std::shared_ptr<const GroundMotion> motion;
    double scale = 1; ///< Of its performance level.
};

struct MotionFiles {
    std::vector<MotionFile> files;
    std::vector<std::string> warnings;
};

/// The processed and scaled motions of the hazard with that name or, for an empty name, of every level of the goal. A
/// pair gives a file for x and one for y. Throws InputError if there is no ground motion, or Cancelled.
[[nodiscard]] MotionFiles motionFiles(const Project& project, const std::string& hazard, HazardCache& cache,
                                      const Task& task = {});

/// One header line, then a time and an acceleration a line, in the model's length per s²: a time-history function
/// from a file, as ETABS and SAP2000 read it.
[[nodiscard]] std::string motionFileText(const MotionFile& file, const ModelUnits& units);

} // namespace dashpot
