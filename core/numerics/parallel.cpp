#include "core/numerics/parallel.h"

#include <algorithm>
#include <condition_variable>
#include <exception>
#include <mutex>
#include <thread>
#include <vector>

namespace dashpot {
namespace {

thread_local std::size_t threadLimitHere = 0; // 0: none

std::size_t coreCount() {
    static const std::size_t cores = std::max(1U, std::thread::hardware_concurrency());
    return cores;
}

/// One call of parallelFor. The pool's mutex guards all that changes.
struct ParallelLoop {
    const std::function<void(std::size_t)>* body = nullptr;
    std::size_t count = 0;
    std::size_t threads = 0;
    std::size_t next = 0;
    std::size_t helpers = 0;
    std::size_t failedIndex = 0;
    std::exception_ptr failure;

    [[nodiscard]] bool hasWork() const { return next < count && !failure; }
};

class WorkerPool {
public:
    /// Never destroyed, so that a loop may still be running on another thread while the program exits.
    static WorkerPool& instance() {
        static auto* const pool = new WorkerPool;
        return *pool;
    }

    void run(ParallelLoop& loop) {
        std::unique_lock lock(m_mutex);
        m_loops.push_back(&loop);
        m_workArrived.notify_all();
        drain(loop, lock);
        std::erase(m_loops, &loop);
        m_helperLeft.wait(lock, [&] { return loop.helpers == 0; });
    }

private:
    WorkerPool() {
        for (std::size_t i = 1; i < coreCount(); ++i)
            std::thread([this] { serve(); }).detach();
    }

    static void drain(ParallelLoop& loop, std::unique_lock<std::mutex>& lock) {
        while (loop.hasWork()) {
            const std::size_t index = loop.next++;
            std::exception_ptr failure;
            lock.unlock();
            try {
                (*loop.body)(index);
            } catch (...) {
                failure = std::current_exception();
            }
            lock.lock();
            if (failure && (!loop.failure || index < loop.failedIndex)) {
                loop.failure = failure;
                loop.failedIndex = index;
            }
        }
    }

    [[nodiscard]] ParallelLoop* loopInNeed() const {
        const auto found = std::find_if(m_loops.begin(), m_loops.end(), [](const ParallelLoop* loop) {
            return loop->hasWork() && loop->helpers + 1 < loop->threads;
        });
        return found == m_loops.end() ? nullptr : *found;
    }

    [[noreturn]] void serve() {
        std::unique_lock lock(m_mutex);
        for (;;) {
            m_workArrived.wait(lock, [this] { return loopInNeed() != nullptr; });
            ParallelLoop& loop = *loopInNeed();
            threadLimitHere = loop.threads;
            ++loop.helpers;
            drain(loop, lock);
            --loop.helpers;
            m_helperLeft.notify_all();
        }
    }

    std::mutex m_mutex;
    std::condition_variable m_workArrived;
    std::condition_variable m_helperLeft;
    std::vector<ParallelLoop*> m_loops;
};

} // namespace

void parallelFor(std::size_t count, const std::function<void(std::size_t)>& body) {
    if (count <= 1 || threadCount() == 1) {
        for (std::size_t i = 0; i < count; ++i)
            body(i);
        return;
    }
    ParallelLoop loop{.body = &body, .count = count, .threads = threadCount()};
    WorkerPool::instance().run(loop);
    if (loop.failure)
        std::rethrow_exception(loop.failure);
}

std::size_t threadCount() {
    return threadLimitHere == 0 ? coreCount() : std::min(threadLimitHere, coreCount());
}

ThreadLimit::ThreadLimit(std::size_t threads) : m_previous(threadLimitHere) {
    threadLimitHere = std::max<std::size_t>(threads, 1);
}

ThreadLimit::~ThreadLimit() {
    threadLimitHere = m_previous;
}

} // namespace dashpot
