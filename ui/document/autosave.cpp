#include "ui/document/autosave.h"

#include "ui/document/document.h"

#include <QElapsedTimer>

namespace dashpot::ui {
namespace {

constexpr int autosaveDelayMs = 2'000;
constexpr int longestAutosaveDelayMs = 60'000;

} // namespace

Autosave::Autosave(Document& document, const FileWatch& watch, QObject* parent)
    : QObject(parent), m_document(document), m_watch(watch) {
    m_timer.setSingleShot(true);
    m_timer.setInterval(autosaveDelayMs);
    connect(&m_timer, &QTimer::timeout, this, &Autosave::write);
    connect(&document, &Document::replaced, this, &Autosave::discard);
    connect(&document, &Document::changed, this, &Autosave::follow);
    connect(&document, &Document::fileStateChanged, this, &Autosave::follow);
    connect(&m_writer, &Runner::failed, this, [this](const QString& cause) {
        setTrouble(cause);
        m_timer.start();
    });
}

void Autosave::resume(std::shared_ptr<RecoveryCopy> copy) {
    discard();
    m_copy = std::move(copy);
}

void Autosave::discard() {
    m_timer.stop();
    m_timer.setInterval(autosaveDelayMs);
    m_writer.cancel();
    if (m_copy)
        std::exchange(m_copy, nullptr)->discard();
    setTrouble({});
}

void Autosave::follow() {
    if (!m_document.modified())
        discard();
    else if (!m_timer.isActive()) // Not restarted, or steady editing would put the copy off for ever.
        m_timer.start();
}

void Autosave::write() {
    if (m_document.dragging()) { // The solver needs the processor more.
        m_timer.start();
        return;
    }
    if (!m_copy)
        m_copy = std::make_shared<RecoveryCopy>(RecoveryCopy::Origin{m_document.path(), m_watch.known()});
    m_writer.run(
        [copy = m_copy, project = m_document.snapshot()](const Task&) {
            QElapsedTimer clock;
            clock.start();
            copy->write(*project);
            return clock.elapsed();
        },
        [this](qint64 spentMs) { // A project with many records is copied less often: a tenth of the time at most.
            const auto delay = std::clamp<qint64>(10 * spentMs, autosaveDelayMs, longestAutosaveDelayMs);
            m_timer.setInterval(static_cast<int>(delay));
            setTrouble({});
        },
        Runner::Older::Finish);
}

void Autosave::setTrouble(const QString& cause) {
    if (std::exchange(m_trouble, cause) != cause)
        emit troubleChanged(cause);
}

} // namespace dashpot::ui
