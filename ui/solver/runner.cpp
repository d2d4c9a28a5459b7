#include "ui/solver/runner.h"

#include "core/model/error.h"
#include "core/model/text.h"

#include <QCoreApplication>
#include <QEvent>
#include <QPointer>

#include <atomic>

namespace dashpot::ui {

Runner::Runner(QObject* parent)
    : QObject(parent), m_thread([this](const std::stop_token& closing) { serve(closing); }) {}

Runner::~Runner() {
    m_stop.request_stop();
    m_thread.request_stop();
    m_thread.join();
}

void Runner::submit(std::function<void(const Job&)> work, Older older) {
    if (older == Older::Cancel)
        std::exchange(m_stop, {}).request_stop();
    {
        const std::scoped_lock lock(m_mutex);
        m_waiting = Request{++m_latest, m_stop.get_token(), std::move(work)};
    }
    m_wake.notify_one();
    setBusy(true);
}

void Runner::cancel() {
    std::exchange(m_stop, {}).request_stop();
    setBusy(false);
}

void Runner::abort() {
    cancel();
    emit aborted();
}

void Runner::setBusy(bool busy) {
    if (std::exchange(m_busy, busy) != busy)
        emit busyChanged(busy);
}

void Runner::serve(const std::stop_token& closing) {
    std::unique_lock lock(m_mutex);
    while (m_wake.wait(lock, closing, [this] { return m_waiting.has_value(); })) {
        {
            const Request request = *std::exchange(m_waiting, std::nullopt);
            lock.unlock();
            perform(request);
        }
        lock.lock();
    }
}

void Runner::perform(const Request& request) {
    const auto ifLatest = [this, &request](const std::function<void()>& act) {
        deliver(request, [this, act] {
            if (!outdated())
                act();
        });
    };
    const auto fail = [&](const std::string& message, const std::string& field) {
        ifLatest(
            [this, message, field] { emit failed(QString::fromStdString(message), QString::fromStdString(field)); });
    };
    std::atomic<int> lastPercent = -1;
    const auto onProgress = [&](double share) {
        const auto percent = static_cast<int>(100 * share);
        if (lastPercent.exchange(percent) != percent)
            ifLatest([this, share] { emit progressed(share); });
    };
    const Job job{{request.stop, onProgress}, [&](std::function<void()> apply) { deliver(request, std::move(apply)); }};
    try {
        job.task.throwIfStopped();
        request.work(job);
    } catch (const InputError& error) {
        fail(error.what(), error.field());
    } catch (const std::bad_alloc&) {
        fail(sentence("there is not enough memory for this analysis"), {});
    } catch (const std::exception& error) { // Cancelled too, whose delivery is dropped.
        fail(error.what(), {});
    }
    ifLatest([this] { setBusy(false); });
}

void Runner::deliver(const Request& request, std::function<void()> apply) {
    const std::scoped_lock lock(m_mutex);
    m_deliveries.push_back({request.number, request.stop, std::move(apply)});
    if (m_deliveries.size() == 1)
        QCoreApplication::postEvent(this, new QEvent(QEvent::User));
}

bool Runner::event(QEvent* event) {
    std::unique_lock lock(m_mutex); // Taken first: it orders the worker's making of the event before our reading.
    if (event->type() != QEvent::User) {
        lock.unlock();
        return QObject::event(event);
    }
    // One at a time, so that the order holds when a result opens a dialog and more arrive inside its event loop.
    const QPointer<Runner> alive(this);
    if (m_deliveries.size() > 1)
        QCoreApplication::postEvent(this, new QEvent(QEvent::User));
    while (!m_deliveries.empty()) {
        const Delivery delivery = std::move(m_deliveries.front());
        m_deliveries.erase(m_deliveries.begin());
        lock.unlock();
        m_delivering = delivery.number;
        if (!delivery.stop.stop_requested())
            delivery.apply();
        if (!alive)
            break;
        lock.lock();
    }
    return true;
}

} // namespace dashpot::ui
