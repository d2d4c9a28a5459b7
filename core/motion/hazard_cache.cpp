#include "core/motion/hazard_cache.h"

#include "core/model/error.h"
#include "core/model/text.h"

namespace dashpot {
namespace {

constexpr std::size_t spareCacheEntries = 24;

/// Whether the two have the same unscaled record, or the same unscaled synthetic motions.
bool sameUnscaledSource(const Hazard& a, const Hazard& b) {
    const auto* first = std::get_if<RecordHazard>(&a.source);
    const auto* second = std::get_if<RecordHazard>(&b.source);
    const auto isAdjusted = [](const RecordHazard& record) { return record.match && record.match->spectral; };
    if (first && second)
        return first->motion == second->motion && first->processing == second->processing && first->y == second->y &&
               !isAdjusted(*first) && !isAdjusted(*second);
    return a.source == b.source && a.synthesis == b.synthesis;
}

const Hazard* matchTargetOf(const Project& project, const Hazard& hazard) {
    const auto* record = std::get_if<RecordHazard>(&hazard.source);
    if (!record || !record->match)
        return nullptr;
    for (const Hazard& candidate : project.hazards)
        if (candidate.name == record->match->target && candidate.isSpectrum())
            return &candidate;
    throw InputError(
        sentence("hazard \"{}\"", hazard.name),
        sentence("there is no code spectrum or imported spectrum \"{}\" to scale it to", record->match->target),
        "target");
}

} // namespace

std::shared_ptr<const PreparedHazard> HazardCache::prepare(const Project& project, const Hazard& hazard,
                                                           const Task& task) {
    const Hazard* targetHazard = matchTargetOf(project, hazard);
    const auto target = targetHazard ? prepare(project, *targetHazard, task) : nullptr;
    const auto takeKept = [&]() -> std::shared_ptr<const PreparedHazard> {
        for (auto entry = m_entries.begin(); entry != m_entries.end(); ++entry)
            if (entry->prepared->hazard() == hazard && (!target || entry->target->hazard() == *targetHazard)) {
                m_entries.splice(m_entries.begin(), m_entries, entry);
                return entry->prepared;
            }
        return nullptr;
    };

    std::unique_lock lock(m_mutex);
    if (auto kept = takeKept())
        return kept;
    const auto found = std::find_if(m_entries.begin(), m_entries.end(), [&](const Entry& entry) {
        return sameUnscaledSource(entry.prepared->hazard(), hazard);
    });
    const auto similar = found == m_entries.end() ? nullptr : found->prepared;
    lock.unlock();
    auto prepared = std::make_shared<const PreparedHazard>(hazard, similar.get(), target.get(), task);
    lock.lock();
    if (auto kept = takeKept()) // Another thread was quicker.
        return kept;
    m_entries.push_front({prepared, target});
    while (m_entries.size() > project.hazards.size() + spareCacheEntries)
        m_entries.pop_back();
    return prepared;
}

} // namespace dashpot
