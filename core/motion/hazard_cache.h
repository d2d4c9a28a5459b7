#pragma once

#include "core/model/project.h"
#include "core/motion/prepared_hazard.h"

#include <list>
#include <mutex>

namespace dashpot {

/// Keeps the work done on hazards between edits. One cache serves every thread of a program.
///
/// Hazards are told apart by value. Two that differ only in name, scaling or correction share their synthetic motions,
/// or their processed record and its spectrum. The cache holds as many hazards as the project has and a few more,
/// and drops the least recently used.
class HazardCache {
public:
    /// `hazard` need not be one of the project's, which is read only for the target of a record's spectrum match.
    /// Processes a record, but synthesizes nothing. Throws InputError naming the hazard, or Cancelled.
    [[nodiscard]] std::shared_ptr<const PreparedHazard> prepare(const Project& project, const Hazard& hazard,
                                                                const Task& task = {});

private:
    struct Entry {
        std::shared_ptr<const PreparedHazard> prepared;
        std::shared_ptr<const PreparedHazard> target; ///< Of a spectrum match.
    };
    std::mutex m_mutex;
    std::list<Entry> m_entries; ///< The most recently used first.
};

} // namespace dashpot
