#pragma once

#include "core/model/task.h"

#include <condition_variable>
#include <mutex>
#include <optional>

namespace dashpot {

/// A value that the first caller computes while the others wait. A waiting caller can be cancelled; and if the
/// computing one throws or is cancelled, the next takes over.
template <typename Value>
class ComputedOnce {
public:
    template <typename Compute>
    [[nodiscard]] const Value& get(const Task& task, const Compute& compute) {
        std::unique_lock lock(m_mutex);
        if (!m_idle.wait(lock, task.stop, [this] { return !m_busy; }))
            throw Cancelled();
        if (m_value)
            return *m_value;
        const Turn turn(*this, lock);
        return m_value.emplace(compute());
    }

private:
    /// Keeps the others from m_value without holding the lock, which would keep them from being cancelled.
    class Turn {
    public:
        Turn(ComputedOnce& owner, std::unique_lock<std::mutex>& lock) : m_owner(owner), m_lock(lock) {
            m_owner.m_busy = true;
            m_lock.unlock();
        }
        ~Turn() {
            m_lock.lock();
            m_owner.m_busy = false;
            m_owner.m_idle.notify_all();
        }
        Turn(const Turn&) = delete;
        Turn& operator=(const Turn&) = delete;

    private:
        ComputedOnce& m_owner;
        std::unique_lock<std::mutex>& m_lock;
    };

    std::mutex m_mutex;
    std::condition_variable_any m_idle;
    bool m_busy = false;
    std::optional<Value> m_value;
};

} // namespace dashpot
