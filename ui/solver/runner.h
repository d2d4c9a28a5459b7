#pragma once

#include "core/model/task.h"

#include <QObject>

#include <condition_variable>
#include <memory>
#include <mutex>
#include <optional>
#include <thread>
#include <vector>

namespace dashpot::ui {

/// A worker thread where the latest request wins. Call it from the window's thread only.
///
///     m_runner.run([project = session.snapshot(), cache = session.cache()](const Task& task) { return solve(...); },
///                  [this](const Answer& answer) { show(answer); });
///
/// The work owns copies of its input, and never touches a widget or the Session. What it hands back runs on the
/// window's thread, and only while the request still stands. An exception becomes failed().
class Runner : public QObject {
    Q_OBJECT
public:
    /// What the work sees of its request.
    struct Job {
        Task task;
        /// Hands over one stage's result: `apply` runs on the window's thread.
        std::function<void(std::function<void()> apply)> post;
    };

    /// What happens to the job that is running when a newer one arrives. One that only waits is always dropped.
    enum class Older {
        Cancel,
        Finish ///< For drags, so that figures keep moving. Its results arrive while outdated() is true.
    };

    explicit Runner(QObject* parent = nullptr);
    /// Stops the job and waits for the thread.
    ~Runner() override;

    void submit(std::function<void(const Job&)> work, Older older = Older::Cancel);

    /// A job with one result: `apply(compute(task))`.
    template <typename Compute, typename Apply>
    void run(Compute compute, Apply apply, Older older = Older::Cancel) {
        submit(
            [compute = std::move(compute), apply = std::move(apply)](const Job& job) {
                auto result = std::make_shared<decltype(compute(job.task))>(compute(job.task));
                job.post([apply, result] { apply(std::move(*result)); });
            },
            older);
    }

    /// Drops every request and all results not yet delivered.
    void cancel();
    /// The user's Cancel: cancel(), then aborted().
    void abort();

    [[nodiscard]] bool busy() const { return m_busy; }
    /// Within `apply`: whether a newer request is waiting.
    [[nodiscard]] bool outdated() const { return m_delivering != m_latest; }

signals:
    void busyChanged(bool busy);
    void progressed(double share);
    /// The latest job threw. `field` is that of an InputError, else empty.
    void failed(const QString& message, const QString& field);
    void aborted();

protected:
    bool event(QEvent* event) override;

private:
    struct Request {
        std::uint64_t number = 0;
        std::stop_token stop;
        std::function<void(const Job&)> work;
    };
    struct Delivery {
        std::uint64_t number = 0;
        std::stop_token stop;
        std::function<void()> apply;
    };

    void serve(const std::stop_token& closing);
    void perform(const Request& request);
    void deliver(const Request& request, std::function<void()> apply);
    void setBusy(bool busy);

    // The window's thread
    std::stop_source m_stop;
    std::uint64_t m_latest = 0;
    std::uint64_t m_delivering = 0;
    bool m_busy = false;

    // Both threads, under the mutex
    std::mutex m_mutex;
    std::condition_variable_any m_wake;
    std::optional<Request> m_waiting;
    std::vector<Delivery> m_deliveries;

    std::jthread m_thread;
};

} // namespace dashpot::ui
